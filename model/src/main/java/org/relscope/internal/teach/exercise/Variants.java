package org.relscope.internal.teach.exercise;

import java.util.Random;
import java.util.stream.IntStream;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Draws matrices that are small enough to work by hand, and like a given one. */
record Variants(Relation base, Random random) {
    static final int LARGEST_SIDE = 16;

    private static final int WINDOW = 8;
    private static final int FEWEST_PAIRS = 6;
    private static final int ONE_IN = 3;

    static boolean isSmall(Relation relation) {
        return Math.max(relation.rows(), relation.columns()) <= LARGEST_SIDE;
    }

    /** The matrix, or a window of it if it is large, with about a third of the pairs moved to empty cells. */
    Relation next() {
        Relation start = isSmall(base) ? base : window();
        long wanted = Math.max(start.pairs(), Math.min(FEWEST_PAIRS, start.rows() * start.columns() / 2));
        Relation.Builder kept = Relation.builder();
        start.forEach((row, column) -> {
            if (random.nextInt(ONE_IN) > 0) {
                kept.add(row, column);
            }
        });
        Relation variant =
                kept.build(start.rows(), start.columns()).withLabels(start.rowLabels(), start.columnLabels());
        while (variant.pairs() < wanted) {
            variant = variant.with(random.nextInt(start.rows()), random.nextInt(start.columns()), true);
        }
        return variant;
    }

    /** Around a random pair. */
    private Relation window() {
        long[] skipped = {base.pairs() == 0 ? 0 : Math.floorMod(random.nextLong(), base.pairs())};
        int rows = Math.min(WINDOW, base.rows());
        int columns = Math.min(WINDOW, base.columns());
        int[] corner = {0, 0};
        base.forEach((row, column) -> {
            if (skipped[0]-- == 0) {
                corner[0] = Math.max(0, Math.min(base.rows() - rows, row - rows / 2));
                corner[1] = Math.max(0, Math.min(base.columns() - columns, column - columns / 2));
            }
        });
        Relation.Builder pairs = Relation.builder();
        base.forEachIn(
                new Region(corner[0], corner[0] + rows - 1L, corner[1], corner[1] + columns - 1L),
                (row, column) -> pairs.add(row - corner[0], column - corner[1]));
        return pairs.build(rows, columns)
                .withLabels(cut(base.rowLabels(), corner[0], rows), cut(base.columnLabels(), corner[1], columns));
    }

    private static Labels cut(Labels labels, int first, int count) {
        return labels.isEmpty()
                ? labels
                : Labels.of(IntStream.range(0, count)
                        .mapToObj(index -> labels.nameOf((long) first + index).orElse(""))
                        .toList());
    }
}
