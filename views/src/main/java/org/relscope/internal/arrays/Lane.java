package org.relscope.internal.arrays;

import org.relscope.internal.core.layout.Parts;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.drawing.Box;

/**
 * One array's place in the view. From the top: an overview bar, segment titles, any tiers of counters, positions, the
 * entries, and room for what a step writes under them.
 *
 * @param window the part of the view that entries may cover
 * @param scroll how far the ribbon has moved to the left
 * @param array the ribbon's array, or a part of it
 * @param offset where that starts on the ribbon
 * @param tiers how many rows stand over the entries
 */
record Lane(Ribbon ribbon, Box window, double scroll, StoredArray array, long offset, int tiers) {
    static final double LEAST_HEIGHT = 86;
    static final double ENTRY_HEIGHT = 21;
    static final double TIER_HEIGHT = 18;

    /** Room at both ends for the ring around a first or last entry. */
    static final double PADDING = 5;

    private static final double ENTRIES_TOP = 31;
    private static final double TIERS_TOP = 20;

    /** The same place, with positions counted within a part. */
    Lane of(Parts.Part part) {
        return new Lane(ribbon, window, scroll, part.array(), part.offset(), tiers);
    }

    /** The width that entries may take. */
    double room() {
        return Math.max(1, window.width() - 2 * PADDING);
    }

    boolean overflows() {
        return array.length() > 0 && ribbon.length() > room() + 0.5;
    }

    Box overviewBar() {
        return new Box(window.x() + PADDING, window.y(), window.width() - 2 * PADDING, 4);
    }

    double titlesY() {
        return window.y() + 12;
    }

    double positionsY() {
        return top() - 7;
    }

    double top() {
        return window.y() + ENTRIES_TOP + tiers * TIER_HEIGHT;
    }

    /** A row over the entries, counted from the top. */
    Box tier(int row) {
        return new Box(window.x(), window.y() + TIERS_TOP + row * TIER_HEIGHT, window.width(), TIER_HEIGHT - 2);
    }

    /** The part of such a row that stands over some entries, cut to the window. */
    Box over(int row, long start, long end) {
        Box tier = tier(row);
        return Box.between(x(start), tier.y(), x(end - 1) + ribbon.entryWidth() - 1, tier.bottom())
                .within(window);
    }

    double bottom() {
        return top() + ENTRY_HEIGHT;
    }

    /** The line along which results and arrows run. */
    double railY() {
        return bottom() + 23;
    }

    double x(long index) {
        return window.x() + PADDING + ribbon.x(offset + index) - scroll;
    }

    Box box(long index) {
        return new Box(x(index), top(), ribbon.entryWidth(), ENTRY_HEIGHT);
    }

    /** Cut to the window, and so empty when the span is out of view. */
    Box box(Span span) {
        return Box.between(x(span.start()), top(), x(span.end() - 1) + ribbon.entryWidth(), bottom())
                .within(window);
    }

    long indexAt(double x) {
        return ribbon.indexAt(x - window.x() - PADDING + scroll) - offset;
    }

    long firstVisible() {
        return Math.max(0, indexAt(window.x()));
    }

    long lastVisible() {
        return indexAt(window.right());
    }

    /** The nearest x that is well inside the window. */
    double confined(double x) {
        return Math.max(window.x() + PADDING, Math.min(window.right() - PADDING, x));
    }

    /** Where an entry falls on the overview bar. */
    double overviewX(long index) {
        return overviewBar().x() + overviewBar().width() * ribbon.x(index) / ribbon.length();
    }
}
