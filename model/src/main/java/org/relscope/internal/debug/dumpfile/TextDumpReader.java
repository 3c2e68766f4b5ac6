package org.relscope.internal.debug.dumpfile;

import org.relscope.internal.debug.printout.DumpText;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;

/** A structure's arrays as a program prints them. */
public final class TextDumpReader implements FormatReader {
    /** Not certain, as a matrix or a node may be called B too. */
    @Override
    public Fit fit(Request request) {
        return DumpText.isOpenedBy(request.input().start().body()) ? Fit.of(Fit.Grade.NAMED) : Fit.NONE;
    }

    @Override
    public Reading read(Request request) {
        return DumpFile.decode(
                request.input(), DumpText.parse(request.input().source(), DumpFile.textOf(request.input())));
    }
}
