package org.relscope.internal.tree;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.drawing.Typeface;

/**
 * The measures of a node that is drawn with its entries: a heading of columns, perhaps a line of rows, and its arrays.
 * A long node shows only a window of them.
 *
 * @param shown how many entries the window holds
 */
record Plate(
        Entries entries,
        List<Entries.Strip> strips,
        double gutter,
        double entryWidth,
        double headingHeight,
        boolean showsRows,
        int shown) {
    static final double LABEL_TEXT = 10.5;
    static final double NUMBER_TEXT = 9;
    static final double VALUE_TEXT = 11;
    static final double LINE = 14;
    static final double STRIP = 17;
    static final double PADDING = 3;
    static final double ELLIPSIS = 9;

    private static final double NARROWEST_ENTRY = 15;
    private static final double WIDEST_ROOT = 520;
    static final double WIDEST_NODE = 268;
    private static final int FEWEST_SHOWN = 3;

    /** A plate shows fewer entries if that keeps it within its share of the room. */
    static Optional<Plate> of(TreeShape tree, TreeNode node, double share) {
        return tree.entries(node)
                .map(entries -> of(
                        entries,
                        node,
                        share,
                        Long.toString(tree.root().region().lastRow()).length()));
    }

    private static Plate of(Entries entries, TreeNode node, double share, int rowDigits) {
        List<Entries.Strip> strips = entries.strips();
        boolean holdsRows = strips.stream().anyMatch(Entries.Strip::holdsRows);
        int longestLabel =
                strips.stream().mapToInt(strip -> strip.title().length()).max().orElse(0);
        int longestIndex =
                entries.length() > 100 ? Long.toString(entries.length()).length() + 2 : 0;
        double gutter =
                Math.max(Math.max(longestLabel, longestIndex), node.text().length()) * LABEL_TEXT * 0.66
                        + 2 * PADDING
                        + 2;
        double entryWidth = Math.max(
                NARROWEST_ENTRY + (rowDigits == 2 ? 1 : 0),
                holdsRows ? rowDigits * VALUE_TEXT * Typeface.MONO_ADVANCE + 6 : 0);
        double numberWidth = Long.toString(node.region().lastColumn()).length() * NUMBER_TEXT * Typeface.MONO_ADVANCE;
        boolean showsRows = !strips.isEmpty()
                && !holdsRows
                && rowDigits <= 2
                && entries.length() > 0
                && entries.rowOf(0).isPresent();
        double room = Math.min(share - PADDING - 1, node.level() == 0 ? WIDEST_ROOT : WIDEST_NODE) - gutter;
        long fitting = (long) (room / entryWidth);
        return new Plate(
                entries,
                strips,
                gutter,
                entryWidth,
                numberWidth + 2 > entryWidth ? numberWidth + 6 : LINE,
                showsRows,
                (int) Math.min(
                        entries.length(), entries.length() <= fitting ? fitting : Math.max(FEWEST_SHOWN, fitting - 1)));
    }

    boolean isWindowed() {
        return shown < entries.length();
    }

    /** Whether column numbers are too wide for an entry, and so read upwards. */
    boolean isTurned() {
        return headingHeight > LINE;
    }

    double entriesLeft() {
        return gutter + (isWindowed() ? ELLIPSIS : 0);
    }

    double width() {
        return entriesLeft() + shown * entryWidth + (isWindowed() ? ELLIPSIS : shown == 0 ? 0 : PADDING);
    }

    double stripsTop() {
        return PADDING / 2 + headingHeight + (showsRows ? LINE - 2 : 0);
    }

    double height() {
        return stripsTop() + strips.size() * STRIP + (isWindowed() ? 2 : 1) * PADDING;
    }

    /** The window moves by halves, so that two ends of a short interval are seen in the same one. */
    long windowAround(long entry) {
        long half = Math.max(1, shown / 2);
        return Math.max(0, Math.min(entries.length() - shown, entry / half * half - half / 2));
    }
}
