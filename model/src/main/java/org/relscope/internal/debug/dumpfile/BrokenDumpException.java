package org.relscope.internal.debug.dumpfile;

import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.Reading;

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
