package org.relscope.internal.structures.strings.tuned;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.structures.strings.stored.WaveletNode;
import org.relscope.internal.structures.strings.stored.WaveletNodes;

/**
 * Access and rank on a binary wavelet tree with few nodes, such as that of a text's characters. Its paths are so short that
 * the arithmetic on each node matters, so that is done beforehand, for each edge.
 */
public final class SmallTreeWalk {
    /** The tables are worth their room if the string has this many positions for each symbol of the alphabet. */
    private static final int LENGTH_PER_SYMBOL = 2048;

    private final Bitmap bits;

    /** Two for each stored node, for its bits 0 and 1. A rank of that bit in W, plus this, is the position in the child. */
    private final int[] shifts;

    /** The child's first edge or, for a leaf, −1 − its symbol. */
    private final int[] targets;

    /** Each symbol's path, from the lowest bit on, and then a 1. It is 0 if the symbol does not occur. */
    private final long[] paths;

    private int edges;

    private SmallTreeWalk(WaveletNodes nodes, Bitmap bits, int symbols) {
        this.bits = bits;
        shifts = new int[2 * symbols];
        targets = new int[2 * symbols];
        paths = new long[symbols];
        add(nodes.root(), 0);
    }

    /** Null if the tree is not of that kind. */
    public static @Nullable SmallTreeWalk of(WaveletNodes nodes, int symbols) {
        return nodes.joined().sequence() instanceof Bitmap bits
                        && nodes.root().hasArray()
                        && symbols <= nodes.length() / LENGTH_PER_SYMBOL
                ? new SmallTreeWalk(nodes, bits, symbols)
                : null;
    }

    /** Returns the target of the edge into the node. */
    private int add(WaveletNode node, long path) {
        if (!node.hasArray()) {
            paths[node.least()] = node.length() == 0 ? 0 : path | 1L << node.level();
            return ~node.least();
        }
        int first = edges;
        edges += 2;
        for (WaveletNode child : node.children()) {
            long before = bits.countBefore(node.sought(child.digit()), node.start());
            shifts[first + child.digit()] = (int) ((child.hasArray() ? child.start() : 0) - before - 1);
            targets[first + child.digit()] = add(child, path | (long) child.digit() << node.level());
        }
        return first;
    }

    /** While a bit is awaited, the processor follows its own prediction of the branch, and the guesses load that way. */
    public int access(int position) {
        int edge = 0;
        int fetched = 0;
        for (int at = position, near = position; edge >= 0; ) {
            fetched += bits.prefetch(near);
            int guess = (int) bits.guessRank1(near);
            int ones = (int) bits.rank1(at);
            if (bits.get(at)) {
                near = shifts[edge + 1] + guess;
                at = shifts[edge + 1] + ones;
                edge = targets[edge + 1];
            } else {
                near += shifts[edge] - guess;
                at += shifts[edge] + 1 - ones;
                edge = targets[edge];
            }
        }
        Prefetches.keep(fetched);
        return ~edge;
    }

    public int rank(int symbol, int position) {
        int fetched = 0;
        int at = position;
        int edge = 0;
        for (long path = paths[symbol]; path > 1; path >>>= 1, edge = targets[edge]) {
            fetched += bits.prefetch(at);
            edge += (int) path & 1;
            at = down(edge, at, (int) bits.guessRank1(at));
        }
        at = position;
        edge = 0;
        for (long path = paths[symbol]; path > 1; path >>>= 1, edge = targets[edge]) {
            edge += (int) path & 1;
            at = down(edge, at, (int) bits.rank1(at));
        }
        Prefetches.keep(fetched);
        return paths[symbol] == 0 ? 0 : at + 1;
    }

    public long sizeBits() {
        return 2L * shifts.length * Integer.SIZE + (long) paths.length * Long.SIZE;
    }

    private int down(int edge, int at, int ones) {
        return shifts[edge] + BinaryTreeWalk.pick(-(edge & 1), ones, at + 1 - ones);
    }
}
