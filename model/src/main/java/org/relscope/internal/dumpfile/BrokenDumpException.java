package org.relscope.internal.dumpfile;

import org.relscope.internal.read.Reading;
import org.relscope.internal.support.InputException;

/** A dump that breaks a rule of its structure. A command stops here; the window shows what did decode. */
public final class BrokenDumpException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient Reading partial;

    BrokenDumpException(String message, Reading partial) {
        super(message);
        this.partial = partial;
    }

    public Reading partial() {
        return partial;
    }
}
