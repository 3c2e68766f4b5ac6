package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relscope.internal.read.io.Fields;

/**
 * The evidence that tells a grid of weights from an edge list with further columns. A grid has zeros all over, and its
 * first two columns are like the others. In an edge list a weight is seldom zero, and a pair seldom comes twice.
 *
 * @param zerosBeyond the share of empty cells after the first two columns
 * @param zerosInBoth their share in the first column or the second, whichever is less
 * @param hasZeroEnd whether either of the two has any
 * @param skipsNodes whether all are whole numbers, and the first two columns leave some out, as a small graph would not
 * @param origins how many rows begin with two empty cells
 */
record Numbers(
        int height,
        int width,
        boolean areBits,
        boolean areIndices,
        boolean arePairsDistinct,
        double zerosBeyond,
        double zerosInBoth,
        boolean hasZeroEnd,
        boolean skipsNodes,
        long origins,
        boolean hasEmptyDiagonal) {
    static Numbers of(List<List<String>> rows, int width) {
        List<List<String>> pairs =
                rows.stream().map(row -> List.of(at(row, 0), at(row, 1))).toList();
        List<String> beyond = IntStream.range(2, width)
                .boxed()
                .flatMap(column -> Columns.column(rows, column).stream())
                .toList();
        List<String> ends = Columns.all(pairs);
        return new Numbers(
                rows.size(),
                width,
                Columns.all(rows).stream().allMatch(Fields::isBit),
                Columns.share(ends, Columns::isIndex) >= 0.75
                        && ends.stream().limit(2).allMatch(Fields::isInteger),
                Columns.areDistinct(pairs),
                Columns.share(beyond, Numbers::isEmpty),
                Math.min(
                        Columns.share(Columns.column(rows, 0), Numbers::isEmpty),
                        Columns.share(Columns.column(rows, 1), Numbers::isEmpty)),
                ends.stream().anyMatch(Numbers::isEmpty),
                Columns.all(rows).stream().allMatch(Columns::isIndex)
                        && ends.stream().mapToLong(Columns::valueOf).max().orElse(0)
                                > Set.copyOf(ends).size() - (ends.contains("0") ? 1 : 0),
                pairs.stream()
                        .filter(pair -> pair.stream().allMatch(Numbers::isEmpty))
                        .count(),
                rows.size() == width
                        && IntStream.range(0, width).allMatch(index -> isEmpty(at(rows.get(index), index))));
    }

    private static String at(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static boolean isEmpty(String field) {
        return Cell.of(field).isEmpty();
    }

    private boolean isTall() {
        return height > 2 * width;
    }

    boolean suggestGrid() {
        if (areBits) {
            return true;
        }
        boolean hasManyOrigins = origins > 1 && zerosInBoth >= 0.125;
        if (width == 2) {
            return hasManyOrigins || (!areIndices && hasZeroEnd);
        }
        if (zerosBeyond > 0) {
            return !isTall() || !areIndices || zerosInBoth >= 0.125 || (width > 4 && zerosInBoth > 0);
        }
        return !areIndices
                || hasManyOrigins
                || (height <= width && (origins > 0 || !arePairsDistinct))
                || (height == width && (width > 4 || skipsNodes || (width == 4 && zerosInBoth > 0)));
    }

    boolean suggestPairs() {
        if (width == 2) {
            return areIndices || !hasZeroEnd;
        }
        if (areBits || !areIndices) {
            return false;
        }
        if (zerosBeyond == 0) {
            return width <= 4 || isTall();
        }
        if (isTall()) {
            return zerosInBoth < 0.125 || (arePairsDistinct && width <= 4);
        }
        boolean isSparseSquare =
                height == width && (hasEmptyDiagonal || zerosBeyond >= 0.5 || (width == 4 && zerosInBoth > 0));
        return width <= 4 && arePairsDistinct && origins == 0 && !isSparseSquare;
    }
}
