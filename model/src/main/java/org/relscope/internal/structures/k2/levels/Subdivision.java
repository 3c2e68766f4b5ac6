package org.relscope.internal.structures.k2.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.relation.Region;

/** How a padded square matrix is cut up. The root has level 0; a node of level l is one of k(l)² siblings. */
public final class Subdivision {
    public static final Parameter K =
            new Parameter("k", "cuts a block into k×k parts; the last of a list repeats", 2, 16, true, "2");
    public static final Parameter LEAF =
            Parameter.number("leaf", "side of the leaves that a vocabulary codes", 2, 8, Parameter.OFF);

    private final int[] ks;
    private final long[] sides;
    private final int largestK;
    /** If every k is a power of two, the level that each bit of an index belongs to; otherwise empty. */
    private final byte[] levelOfBit;

    /** @param ks the k of each level, from level 1 down to the cells */
    public Subdivision(List<Integer> ks) {
        this.ks = new int[ks.size() + 1];
        sides = new long[ks.size() + 1];
        sides[ks.size()] = 1;
        largestK = Collections.max(ks);
        for (int level = ks.size(); level >= 1; level--) {
            this.ks[level] = ks.get(level - 1);
            sides[level - 1] = sides[level] * this.ks[level];
        }
        levelOfBit = new byte[Long.bitCount(sides[0]) == 1 ? Long.numberOfTrailingZeros(sides[0]) : 0];
        for (int bit = 0, level = ks.size(); bit < levelOfBit.length; bit++) {
            level -= 1L << bit == sides[level - 1] ? 1 : 0;
            levelOfBit[bit] = (byte) level;
        }
    }

    public static Subdivision of(StructureSpec spec, Region matrix) {
        return covering(Math.max(matrix.height(), matrix.width()), spec.numbers(K), spec.number(LEAF));
    }

    /** The fewest levels that cover a side: the given ks in order, the last repeated, and then the leaf level if any. */
    public static Subdivision covering(long side, List<Integer> ks, OptionalInt leaf) {
        List<Integer> levels = new ArrayList<>();
        for (long covered = leaf.orElse(1); covered < side || (levels.isEmpty() && leaf.isEmpty()); ) {
            int k = ks.get(Math.min(levels.size(), ks.size() - 1));
            levels.add(k);
            covered *= k;
        }
        leaf.ifPresent(levels::add);
        return new Subdivision(levels);
    }

    /** With one more level on top. */
    public Subdivision underNewRoot(int k) {
        return new Subdivision(IntStream.rangeClosed(0, height())
                .mapToObj(level -> level == 0 ? k : ks[level])
                .toList());
    }

    public int height() {
        return ks.length - 1;
    }

    public int k(int level) {
        return ks[level];
    }

    /** k², the number of bits in a group of siblings. */
    public int groupSize(int level) {
        return ks[level] * ks[level];
    }

    /** The side of the submatrix that one node of this level covers. */
    public long side(int level) {
        return sides[level];
    }

    public int largestK() {
        return largestK;
    }

    public boolean isUniform() {
        return IntStream.rangeClosed(1, height()).allMatch(level -> ks[level] == ks[1]);
    }

    /** In which of the k bands of a group of siblings a row or a column falls. */
    public int band(int level, long index) {
        long side = sides[level];
        int k = ks[level];
        boolean powersOfTwo = Long.bitCount(sides[level - 1]) == 1;
        return (int) (powersOfTwo ? (index >>> Long.numberOfTrailingZeros(side)) & (k - 1) : index / side % k);
    }

    /** Which of a group of siblings covers a cell. */
    public int child(int level, long row, long column) {
        return band(level, row) * ks[level] + band(level, column);
    }

    /** The highest level on which two different cells, given as {@link PairKeys}, lie in different blocks. */
    public int parting(long one, long other) {
        if (levelOfBit.length > 0) {
            int differing = PairKeys.row(one ^ other) | PairKeys.column(one ^ other);
            return levelOfBit[Integer.SIZE - 1 - Integer.numberOfLeadingZeros(differing)];
        }
        int level = height();
        while (level > 1 && !inOneBlock(one, other, divisor(sides[level - 1]))) {
            level--;
        }
        return level;
    }

    /** A side as an int, for quick division. The padding can make it larger, but every index is below both, so the quotient is 0 either way. */
    public static int divisor(long side) {
        return (int) Math.min(side, Integer.MAX_VALUE);
    }

    private static boolean inOneBlock(long one, long other, int side) {
        return PairKeys.row(one) / side == PairKeys.row(other) / side
                && PairKeys.column(one) / side == PairKeys.column(other) / side;
    }

    /** The node of a level that covers a cell. */
    public NodeId nodeOver(int level, long row, long column) {
        long side = sides[level];
        return new NodeId(level, Region.square(row - row % side, column - column % side, side));
    }

    /** One of a node's k² children, which are numbered row by row. */
    public NodeId childOf(NodeId parent, int child) {
        int level = parent.level() + 1;
        Region block = parent.region();
        return nodeOver(
                level,
                block.firstRow() + child / ks[level] * sides[level],
                block.firstColumn() + child % ks[level] * sides[level]);
    }
}
