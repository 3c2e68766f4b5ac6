package org.relscope.internal.io;

import java.util.List;
import org.relscope.internal.support.InputException;

/** The text can be read in more than one way, and only the user knows which is meant. */
public final class AmbiguousFormatException extends InputException {
    private static final long serialVersionUID = 1L;

    AmbiguousFormatException(String source) {
        super(source + ": two columns of only 0 and 1 can be a grid or an edge list");
    }

    public List<Format> candidates() {
        return List.of(Format.GRID, Format.EDGES);
    }
}
