package org.relscope.internal.structures.strings.stored;

/**
 * The shape of a wavelet tree. Leaves are numbered from left to right, so a node covers those from {@code first} to
 * {@code last}. Inner nodes are numbered level by level.
 */
public sealed interface Branching permits Branching.Balanced, HuffmanBranching {
    int arity();

    int leaves();

    /** Negative if the symbol has no leaf. */
    int leafOf(int symbol);

    int symbolOf(int leaf);

    /** The first leaf of a child, or the one after the last if the node has no such child. */
    int cut(int node, int first, int last, int child);

    /** The smallest symbol below an inner node. */
    int least(int node, int first);

    int greatest(int node, int last);

    long sizeBits();

    /** Each node cuts its symbols into parts that differ by at most one. The leaves are the symbols, in order. */
    record Balanced(int arity, int leaves, boolean largerFirst) implements Branching {
        @Override
        public int leafOf(int symbol) {
            return symbol;
        }

        @Override
        public int symbolOf(int leaf) {
            return leaf;
        }

        @Override
        public int cut(int node, int first, int last, int child) {
            int size = last - first + 1;
            int parts = Math.min(arity, size);
            int larger = size % parts;
            int before = Math.min(child, parts);
            return first
                    + before * (size / parts)
                    + (largerFirst ? Math.min(before, larger) : Math.max(0, before - (parts - larger)));
        }

        @Override
        public int least(int node, int first) {
            return first;
        }

        @Override
        public int greatest(int node, int last) {
            return last;
        }

        @Override
        public long sizeBits() {
            return 0;
        }
    }
}
