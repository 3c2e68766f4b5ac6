package org.relscope.internal.read.io;

import org.relscope.internal.core.support.InputException;

/** A byte means nothing in the encoding that the text was taken to have. */
public final class UndecodableTextException extends InputException {
    private static final long serialVersionUID = 1L;

    public UndecodableTextException(String source, long line) {
        super(source + ", line " + line
                + ": a character cannot be decoded; name the encoding with --encoding, or save the file as UTF-8");
    }
}
