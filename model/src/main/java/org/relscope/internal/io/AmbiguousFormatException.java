package org.relscope.internal.io;

import java.util.List;
import org.relscope.internal.support.InputException;

/** The text can be read in more than one way, and only the user knows which is meant. */
public final class AmbiguousFormatException extends InputException {
    private static final long serialVersionUID = 2L;

    private final Format one;
    private final Format other;

    AmbiguousFormatException(String message, Format one, Format other) {
        super(message);
        this.one = one;
        this.other = other;
    }

    public List<Format> candidates() {
        return List.of(one, other);
    }
}
