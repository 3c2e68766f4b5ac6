package org.relscope.internal.picture;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * How many of the stored bits each block of the matrix accounts for. An entry's bits are spread evenly over the cells
 * that it speaks of. Of long arrays only a sample of the entries is looked up.
 */
public final class BitCosts {
    private static final int MOST_BLOCKS_ACROSS = 64;
    private static final long MOST_SAMPLES = 100_000;

    private final Region bounds;
    private final long side;
    private final double[][] bits;

    public BitCosts(Relation relation, Snapshot structure, Progress progress) {
        bounds = relation.bounds();
        long longer = Math.max(bounds.height(), bounds.width());
        side = longer <= MOST_BLOCKS_ACROSS ? 1 : 2 * Long.highestOneBit((longer - 1) / MOST_BLOCKS_ACROSS);
        bits = new double[(int) (bounds.lastRow() / side) + 1][(int) (bounds.lastColumn() / side) + 1];
        Layout layout = structure.layout();
        TreeShape tree = structure.tree();
        long stride =
                1 + layout.arrays().stream().mapToLong(StoredArray::length).sum() / MOST_SAMPLES;
        Random offsets = new Random(1);
        for (StoredArray array : layout.arrays()) {
            double width = (double) layout.bitsOf(array) / (double) Math.max(1, array.length());
            for (long start = 0; start < array.length() && width > 0; start += stride) {
                progress.report("Weighing " + array.name(), start, array.length());
                long count = Math.min(stride, array.length() - start);
                // Each sample is taken at a random place, since evenly spaced ones could all be the same child of their
                // groups.
                Position entry = layout.named(new Position(array.name(), start + offsets.nextLong(count)));
                tree.cellsOf(entry)
                        .or(() -> tree.nodeAt(entry).map(TreeNode::region))
                        .ifPresent(cells -> spread(cells, width * (double) count));
            }
        }
    }

    /** The side of a block, in cells. */
    public long side() {
        return side;
    }

    public double most() {
        return Arrays.stream(bits).flatMapToDouble(Arrays::stream).max().orElse(0);
    }

    /** Gives each block that overlaps some cells and costs anything. */
    public void forEachIn(Region cells, ObjDoubleConsumer<Region> action) {
        forEachBlock(cells, (row, column) -> {
            if (bits[row][column] > 0) {
                action.accept(block(row, column), bits[row][column]);
            }
        });
    }

    /** What is spent on padding alone goes to the nearest cells. */
    private void spread(Region wanted, double cost) {
        Region cells = new Region(
                Math.min(wanted.firstRow(), bounds.lastRow()),
                Math.min(wanted.lastRow(), bounds.lastRow()),
                Math.min(wanted.firstColumn(), bounds.lastColumn()),
                Math.min(wanted.lastColumn(), bounds.lastColumn()));
        forEachBlock(
                cells,
                (row, column) ->
                        bits[row][column] += cost * area(block(row, column).intersection(cells)) / area(cells));
    }

    private void forEachBlock(Region wanted, PairConsumer action) {
        if (wanted.overlaps(bounds)) {
            Region cells = wanted.intersection(bounds);
            for (long row = cells.firstRow() / side; row <= cells.lastRow() / side; row++) {
                for (long column = cells.firstColumn() / side; column <= cells.lastColumn() / side; column++) {
                    action.accept((int) row, (int) column);
                }
            }
        }
    }

    private Region block(int row, int column) {
        return Region.square(row * side, column * side, side).intersection(bounds);
    }

    private static double area(Region cells) {
        return (double) cells.height() * (double) cells.width();
    }
}
