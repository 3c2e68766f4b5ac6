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
        for (int node = 0, last = lastLeaf, i = position; first < last; ) {
            int at = table[ROW * node + START] + i;
            int right = -(int) bits.symbolAt(at);
            int ones = (int) bits.rank1(at) - table[ROW * node + BEFORE];
            int cut = cut(node, first, last);
            i = pick(right, ones - 1, i - ones);
            first = pick(right, cut, first);
            last = pick(right, last, cut - 1);
            node = WaveletNodes.childRow(table[ROW * node + CHILDREN], -right);
        }
        return branching.symbolOf(first);
    }

    public int rank(int symbol, int position) {
        int leaf = branching.leafOf(symbol);
        int i = leaf < 0 ? -1 : position;
        for (int node = 0, first = 0, last = lastLeaf; first < last && i >= 0; ) {
            int ones = (int) bits.rank1(table[ROW * node + START] + i) - table[ROW * node + BEFORE];
            int cut = cut(node, first, last);
            int right = (cut - 1 - leaf) >> 31;
            i = pick(right, ones - 1, i - ones);
            first = pick(right, cut, first);
            last = pick(right, last, cut - 1);
            node = WaveletNodes.childRow(table[ROW * node + CHILDREN], -right);
        }
        return i + 1;
    }

    public int select(int symbol, long j) {
        int leaf = branching.leafOf(symbol);
        return leaf < 0 || j > length ? -1 : lastLeaf == 0 ? (int) j - 1 : select(0, 0, lastLeaf, leaf, (int) j);
    }

    /** The entry of an inner node that is the leaf's j-th, or −1. */
    private int select(int node, int first, int last, int leaf, int j) {
        int start = table[ROW * node + START];
        int onesBefore = table[ROW * node + BEFORE];
        int ones = table[ROW * node + ROW + BEFORE] - onesBefore;
        int cut = cut(node, first, last);
        int right = (cut - 1 - leaf) >> 31;
        if (j > pick(right, ones, table[ROW * node + ROW + START] - start - ones)) {
            return -1;
        }
        int childFirst = pick(right, cut, first);
        int childLast = pick(right, last, cut - 1);
        int below = childFirst == childLast
                ? j - 1
                : select(WaveletNodes.childRow(table[ROW * node + CHILDREN], -right), childFirst, childLast, leaf, j);
        return below < 0
                ? -1
                : (int) bits.select(right != 0, pick(right, onesBefore, start - onesBefore) + below + 1L) - start;
    }

    private int cut(int node, int first, int last) {
        return isBalanced ? (first + last + 1 + rounding) >>> 1 : branching.cut(node, first, last, 1);
    }

    /** The mask is all ones or all zeros. */
    static int pick(int mask, int ifOnes, int ifZeros) {
        return ifZeros ^ ((ifOnes ^ ifZeros) & mask);
    }
}
