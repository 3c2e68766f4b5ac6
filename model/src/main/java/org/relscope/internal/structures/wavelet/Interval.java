package org.relscope.internal.structures.wavelet;

/** The entries {@code from} to {@code end} − 1 of a node: the paper's [p, q], which may be empty. */
record Interval(Band node, long from, long end) {
    static Interval at(Band node, long entry) {
        return new Interval(node, entry, entry + 1);
    }

    long length() {
        return end - from;
    }

    boolean isEmpty() {
        return from == end;
    }

    /** The row of a leaf. */
    int row() {
        return node.rows().first();
    }
}
