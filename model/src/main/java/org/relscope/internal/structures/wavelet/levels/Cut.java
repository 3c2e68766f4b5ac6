package org.relscope.internal.structures.wavelet.levels;

/** The children of a node that some rows touch, and among them those that lie wholly inside; there may be none of those. */
public record Cut(int first, int last, int firstInside, int lastInside) {
    public static Cut of(RowTree shape, Rows node, Rows rows) {
        int first = shape.childOf(node, rows.first());
        int last = shape.childOf(node, rows.last());
        return new Cut(
                first,
                last,
                rows.contains(shape.child(node, first)) ? first : first + 1,
                rows.contains(shape.child(node, last)) ? last : last - 1);
    }
}
