package org.relscope.internal.read.matrices;

import java.io.IOException;
import java.util.Set;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Relation;

/** A NumPy array as a matrix, in which a value that is not zero is a pair. */
public final class Npy implements FormatReader {
    @Override
    public Fit fit(Request request) throws IOException {
        if (!NumpyArray.isOne(request.input())) {
            return Fit.NONE;
        }
        return Fit.of(NpyPairs.looksLikePairs(request.input()) ? Fit.Grade.LIKELY : Fit.Grade.CERTAIN);
    }

    @Override
    public Reading read(Request request) throws IOException {
        try (NumpyArray array = NumpyArray.open(request.input(), request.progress())) {
            long cells = array.size(Limits.MOST_CELLS);
            if (array.shape().size() != 2 || cells == 0) {
                throw request.input()
                        .error("a matrix has rows and columns, but this array has the shape " + array.shape());
            }
            int rows = array.shape().get(0).intValue();
            int columns = array.shape().get(1).intValue();
            Relation.Builder pairs = Relation.builder();
            for (int cell = 0; cell < cells; cell++) {
                if (!array.nextIsZero()) {
                    pairs.add(
                            array.isByColumns() ? cell % rows : cell / columns,
                            array.isByColumns() ? cell / rows : cell % columns);
                }
            }
            array.requireEnd();
            return request.reading(pairs.build(rows, columns));
        }
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of();
    }
}
