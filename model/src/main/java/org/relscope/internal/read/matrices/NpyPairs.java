package org.relscope.internal.read.matrices;

import java.io.IOException;
import java.util.Set;
import java.util.stream.LongStream;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.FormatReader;
import org.relscope.internal.read.PairCollector;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;

/** A NumPy array of indices with two columns, or two rows as PyTorch Geometric has them: the pairs of a square matrix. */
public final class NpyPairs implements FormatReader {
    private static final int VALUES_SAMPLED = 2000;

    @Override
    public Fit fit(Request request) throws IOException {
        return NumpyArray.isOne(request.input()) && looksLikePairs(request.input())
                ? Fit.of(Fit.Grade.LIKELY)
                : Fit.NONE;
    }

    /** A matrix of this shape would have only 0 and 1, or many zeros. */
    static boolean looksLikePairs(Input input) throws IOException {
        try (NumpyArray array = NumpyArray.open(input, Progress.NONE)) {
            long size = array.size(2 * Limits.MOST_PAIRS);
            if (!hasShape(array) || size <= 4) {
                return false;
            }
            long[] values = new long[(int) Math.min(size, VALUES_SAMPLED)];
            for (int i = 0; i < values.length; i++) {
                values[i] = array.nextInteger();
            }
            return size > VALUES_SAMPLED
                    ? LongStream.of(values).anyMatch(value -> value > 1)
                    : LongStream.of(values).allMatch(value -> value >= 0)
                            && LongStream.of(values).anyMatch(value -> value > 1)
                            && 2
                                            * LongStream.of(values)
                                                    .filter(value -> value == 0)
                                                    .count()
                                    <= size;
        }
    }

    private static boolean hasShape(NumpyArray array) {
        return array.holdsIntegers()
                && array.shape().size() == 2
                && array.shape().contains(2L);
    }

    @Override
    public Reading read(Request request) throws IOException {
        Input input = request.input();
        int base = request.options().fromOne() ? 1 : 0;
        try (NumpyArray array = NumpyArray.open(input, request.progress())) {
            int count = (int) (array.size(2 * Limits.MOST_PAIRS) / 2);
            if (!hasShape(array) || count == 0) {
                throw input.error("an array of pairs has whole numbers in two columns, or in two rows");
            }
            LongList values = new LongList();
            while (values.size() < 2 * count) {
                values.add(array.nextInteger("an index", base, Limits.LONGEST_SIDE - 1L) - base);
            }
            array.requireEnd();
            boolean isPairByPair = (array.shape().get(1) == 2) != array.isByColumns();
            PairCollector pairs = new PairCollector(input::error);
            for (int i = 0; i < count; i++) {
                pairs.add(
                        (int) values.get(isPairByPair ? 2 * i : i),
                        (int) values.get(isPairByPair ? 2 * i + 1 : count + i),
                        false);
            }
            int side = Math.max(pairs.rows(), pairs.columns());
            return request.reading(pairs.build(side, side, request::note));
        }
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.FROM_ONE);
    }
}
