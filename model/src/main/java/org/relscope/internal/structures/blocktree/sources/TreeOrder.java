package org.relscope.internal.structures.blocktree.sources;

import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.k2.K2Builder;
import org.relscope.internal.structures.k2.levels.LeafCensus;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Relation;

/** The pairs in depth-first order of the k²-tree, in which every block of every level is one run. */
public final class TreeOrder {
    private static final int LEAST_CODE_BITS = 6;

    private final Subdivision subdivision;
    private final long[] keys;

    /** The highest level on which a pair lies in another block than the pair before it. */
    private final byte[] splits;

    /** At the first pair of each leaf, the bits that the leaf takes; empty unless the leaves are coded. */
    private final byte[] codeBits;

    public TreeOrder(Relation relation, Subdivision subdivision, boolean codesLeaves, Progress progress) {
        this.subdivision = subdivision;
        keys = K2Builder.inTreeOrder(relation, subdivision, progress);
        splits = new byte[keys.length];
        for (int i = 1; i < keys.length; i++) {
            splits[i] = (byte) subdivision.parting(keys[i - 1], keys[i]);
        }
        codeBits = codesLeaves ? estimateCodes() : new byte[0];
    }

    /**
     * The codes are only known once the pointers are, so a leaf is priced as in the tree without any. It takes the bits of its
     * code with a flag for every few, and its share of its word in the vocabulary.
     */
    private byte[] estimateCodes() {
        int height = subdivision.height();
        int leafBits = subdivision.groupSize(height);
        BitString.Builder leaves = new BitString.Builder();
        for (int pair = 0; pair < keys.length; pair++) {
            leaves.addZeros(startsBlock(pair, height - 1) ? leafBits : 0);
            leaves.set(leaves.length() - leafBits + subdivision.child(height, row(pair), column(pair)));
        }
        LeafCensus census = new LeafCensus(leaves.build(), leafBits);
        byte[] bits = new byte[keys.length];
        for (int pair = 0, leaf = 0; pair < keys.length; pair++) {
            if (startsBlock(pair, height - 1)) {
                int code = (int) census.codes()[leaf++];
                bits[pair] = (byte)
                        (Math.max(LEAST_CODE_BITS, Bits.widthOf(code) * 3 / 2) + leafBits / census.frequencies()[code]);
            }
        }
        return bits;
    }

    public Subdivision subdivision() {
        return subdivision;
    }

    boolean codesLeaves() {
        return codeBits.length > 0;
    }

    public int size() {
        return keys.length;
    }

    long key(int pair) {
        return keys[pair];
    }

    int row(int pair) {
        return PairKeys.row(keys[pair]);
    }

    int column(int pair) {
        return PairKeys.column(keys[pair]);
    }

    boolean startsBlock(int pair, int level) {
        return splits[pair] <= level;
    }

    /** The bits that a k²-tree has below the block of a level that holds a run of pairs. */
    long subtreeBits(int level, int from, int end) {
        int height = subdivision.height();
        long groups = (long) height - level;
        for (int pair = from + 1; pair < end; pair++) {
            groups += height - splits[pair];
        }
        long bits = groups * subdivision.groupSize(1);
        for (int pair = from; pair < Math.min(end, codeBits.length); pair++) {
            bits += codeBits[pair] == 0 ? 0 : codeBits[pair] - subdivision.groupSize(1);
        }
        return bits;
    }
}
