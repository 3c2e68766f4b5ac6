package org.relscope.internal.dumpfile;

import java.util.Set;
import org.relscope.internal.check.SdslFile;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;

/** A k²-tree as SDSL serialises it. */
public final class SdslReader implements FormatReader {
    @Override
    public Fit fit(Request request) {
        return Fit.certainIf(SdslFile.isOpenedBy(request.input().head()));
    }

    @Override
    public Reading read(Request request) {
        return DumpFile.decode(request.input(), DumpFile.sdsl(request.input()));
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of();
    }
}
