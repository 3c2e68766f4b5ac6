package org.relscope.internal.structures.wavelet.levels;

/** The entries {@code from} to {@code end} − 1 of a node: the paper's [p, q], which may be empty. */
public record Interval(Band node, long from, long end) {
    public static Interval at(Band node, long entry) {
        return new Interval(node, entry, entry + 1);
    }

    public long length() {
        return end - from;
    }

    public boolean isEmpty() {
        return from == end;
    }

    /** The row of a leaf. */
    public int row() {
        return node.rows().first();
    }
}
