package org.relscope.internal.debug.dumpfile;

import java.util.Set;
import org.relscope.internal.debug.binary.KnownLayout;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Input;

/** A k²-tree in the binary layout of another program. */
public record BinaryDumpReader(KnownLayout layout) implements FormatReader {
    @Override
    public Fit fit(Request request) {
        return Fit.certainIf(layout.isOpenedBy(request.input().head()));
    }

    @Override
    public Reading read(Request request) {
        Input input = request.input();
        return DumpFile.decode(input, layout.parse(input.source(), DumpFile.bytesOf(input)));
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of();
    }
}
