package org.relscope.internal.structures.strings.tuned;

import static org.relscope.internal.structures.strings.stored.WaveletNodes.BEFORE;
import static org.relscope.internal.structures.strings.stored.WaveletNodes.CHILDREN;
import static org.relscope.internal.structures.strings.stored.WaveletNodes.START;

import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.structures.strings.stored.Branching;
import org.relscope.internal.structures.strings.stored.WaveletNodes;

/** Access, rank and select on a binary wavelet tree, with no object for a node and no branch on a bit, which could not be predicted. */
public final class BinaryTreeWalk {
    private static final int ROW = WaveletNodes.rowLength(2);

    private final Bitmap bits;
    private final int[] table;
    private final Branching branching;
    private final int length;
    private final int lastLeaf;
    private final boolean isBalanced;

    /** 1 if the middle symbol of an odd number goes to the left. */
    private final int rounding;

    public BinaryTreeWalk(WaveletNodes nodes, Bitmap bits) {
        this.bits = bits;
        table = nodes.table();
        branching = nodes.branching();
        length = nodes.length();
        lastLeaf = branching.leaves() - 1;
        isBalanced = branching instanceof Branching.Balanced;
        rounding = branching instanceof Branching.Balanced balanced && balanced.largerFirst() ? 1 : 0;
    }

    public int access(int position) {
        int first = 0;
        int fetched = 0;
        for (int row = 0, last = lastLeaf, at = position; first < last; ) {
            // Both children's starts are fetched while the bit is, so that the next level need not wait for the table.
            int leftRow = childOf(row, 0);
            int rightRow = childOf(row, 1);
            int toLeft = table[leftRow + START] - table[row + START] + table[row + BEFORE];
            int toRight = table[rightRow + START] - table[row + BEFORE] - 1;
            int cut = cut(row, first, last);
            int guess = (int) bits.guessRank1(at);
            fetched += prefetch(at - guess + toLeft, first, cut - 1) + prefetch(guess + toRight, cut, last);
            int right = -(int) bits.symbolAt(at);
            int ones = (int) bits.rank1(at);
            at = pick(right, ones + toRight, at - ones + toLeft);
            first = pick(right, cut, first);
            last = pick(right, last, cut - 1);
            row = pick(right, rightRow, leftRow);
        }
        Prefetches.keep(fetched);
        return branching.symbolOf(first);
    }

    /** A leaf has no bits to fetch, so position 0 stands in, which is in the cache. */
    private int prefetch(int position, int first, int last) {
        return bits.prefetch(position & (first - last) >> 31);
    }

    public int rank(int symbol, int position) {
        int leaf = branching.leafOf(symbol);
        int i = leaf < 0 ? -1 : position;
        int fetched = prefetchPath(leaf, position);
        for (int row = 0, first = 0, last = lastLeaf; first < last && i >= 0; ) {
            int ones = (int) bits.rank1(table[row + START] + i) - table[row + BEFORE];
            int cut = cut(row, first, last);
            int right = (cut - 1 - leaf) >> 31;
            i = pick(right, ones - 1, i - ones);
            first = pick(right, cut, first);
            last = pick(right, last, cut - 1);
            row = childOf(row, -right);
        }
        Prefetches.keep(fetched);
        return i + 1;
    }

    /** Takes the way of a rank with guesses, which need not wait for the bits. */
    private int prefetchPath(int leaf, int position) {
        int fetched = 0;
        for (int row = 0, first = 0, last = lastLeaf, i = position; first < last; ) {
            int at = table[row + START] + i;
            fetched += bits.prefetch(at);
            int ones = (int) bits.guessRank1(at) - table[row + BEFORE];
            int cut = cut(row, first, last);
            int right = (cut - 1 - leaf) >> 31;
            i = pick(right, ones, i - ones);
            first = pick(right, cut, first);
            last = pick(right, last, cut - 1);
            row = childOf(row, -right);
        }
        return fetched;
    }

    /** For a child that is not stored, it is some other row of the table. */
    private int childOf(int row, int bit) {
        return ROW * WaveletNodes.childRow(table[row + CHILDREN], bit);
    }

    public int select(int symbol, long j) {
        int leaf = branching.leafOf(symbol);
        return leaf < 0 || j > length ? -1 : lastLeaf == 0 ? (int) j - 1 : select(0, 0, lastLeaf, leaf, (int) j);
    }

    /** The entry of an inner node that is the leaf's j-th, or −1. */
    private int select(int row, int first, int last, int leaf, int j) {
        int start = table[row + START];
        int onesBefore = table[row + BEFORE];
        int ones = table[row + ROW + BEFORE] - onesBefore;
        int cut = cut(row, first, last);
        int right = (cut - 1 - leaf) >> 31;
        if (j > pick(right, ones, table[row + ROW + START] - start - ones)) {
            return -1;
        }
        int childFirst = pick(right, cut, first);
        int childLast = pick(right, last, cut - 1);
        int below = childFirst == childLast ? j - 1 : select(childOf(row, -right), childFirst, childLast, leaf, j);
        return below < 0
                ? -1
                : (int) bits.select(right != 0, pick(right, onesBefore, start - onesBefore) + below + 1L) - start;
    }

    private int cut(int row, int first, int last) {
        return isBalanced ? (first + last + 1 + rounding) >>> 1 : branching.cut(row / ROW, first, last, 1);
    }

    /** The mask is all ones or all zeros. */
    static int pick(int mask, int ifOnes, int ifZeros) {
        return ifZeros ^ ((ifOnes ^ ifZeros) & mask);
    }
}
