package org.relscope.internal.debug.check;

import org.relscope.internal.core.support.InputException;

/** A dump in which no reading comes near the right arrays. */
public final class UnreadableDumpException extends InputException {
    private static final long serialVersionUID = 1L;

    /** The cause that graders get for it. */
    public static final String CAUSE = "unreadable";

    public UnreadableDumpException(String message) {
        super(message);
    }
}
