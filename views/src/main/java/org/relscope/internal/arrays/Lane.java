package org.relscope.internal.arrays;

import org.relscope.internal.drawing.Box;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.StoredArray;

/**
 * One array's place in the view. From the top: an overview bar, segment titles, positions, the entries, and room for
 * what a step writes under them.
 *
 * @param window the part of the view that entries may cover
 * @param scroll how far the ribbon has moved to the left
 */
record Lane(Ribbon ribbon, Box window, double scroll) {
    static final double LEAST_HEIGHT = 86;
    static final double ENTRY_HEIGHT = 21;

    /** Room at both ends for the ring around a first or last entry. */
    static final double PADDING = 5;

    private static final double ENTRIES_TOP = 31;

    StoredArray array() {
        return ribbon.array();
    }

    boolean overflows() {
        return ribbon.length() > window.width() - 2 * PADDING + 0.5;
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
        return window.y() + ENTRIES_TOP;
    }

    double bottom() {
        return top() + ENTRY_HEIGHT;
    }

    /** The line along which results and arrows run. */
    double railY() {
        return bottom() + 23;
    }

    double x(long index) {
        return window.x() + PADDING + ribbon.x(index) - scroll;
    }

    Box box(long index) {
        return new Box(x(index), top(), ribbon.entryWidth(), ENTRY_HEIGHT);
    }

    /** Cut to a little more than the window, and so empty when the span is out of view. */
    Box box(Span span) {
        return Box.between(x(span.start()), top(), x(span.end() - 1) + ribbon.entryWidth(), bottom())
                .within(window.grown(2 * PADDING));
    }

    long indexAt(double x) {
        return ribbon.indexAt(x - window.x() - PADDING + scroll);
    }

    long firstVisible() {
        return indexAt(window.x());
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
