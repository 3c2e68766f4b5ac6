package org.relscope.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.drawing.Typeface;
import org.relscope.relation.Region;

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
    static final double SYMBOL_TEXT = 11.5;
    private static final int LONGEST_SYMBOL = 8;
    private static final int LONGEST_TITLE = 12;
    private static final int SYMBOLS_MEASURED = 100;

    /** A plate shows fewer entries if that keeps it within its share of the room. */
    static Optional<Plate> of(TreeShape tree, TreeNode node, double share) {
        return tree.entries(node)
                .map(entries -> of(entries, node, share, tree.root().region()));
    }

    private static Plate of(Entries entries, TreeNode node, double share, Region all) {
        List<Entries.Strip> strips = entries.strips();
        boolean isString = entries.alphabet().isPresent();
        boolean isAsWideAsRoot = node.level() == 0 || (isString && node.region().equals(all));
        int rowDigits = Long.toString(all.lastRow()).length();
        boolean holdsRows = strips.stream().anyMatch(Entries.Strip::holdsRows);
        int longestLabel = Math.max(
                strips.stream().mapToInt(strip -> strip.title().length()).max().orElse(0),
                isString && (isAsWideAsRoot || !strips.isEmpty()) ? 3 : 0);
        int longestIndex =
                entries.length() > 100 ? Long.toString(entries.length()).length() + 2 : 0;
        double gutter = Math.max(
                                Math.max(longestLabel, longestIndex),
                                Math.min(LONGEST_TITLE, node.text().length()))
                        * LABEL_TEXT
                        * 0.66
                + 2 * PADDING
                + 2;
        // The leaf of one symbol has that as its title.
        boolean showsRows = entries.length() > 0
                && (isString
                        ? node.region().height() > 1 || all.height() == 1
                        : !strips.isEmpty()
                                && !holdsRows
                                && rowDigits <= 2
                                && entries.rowOf(0).isPresent());
        double entryWidth = isString
                ? Math.max(
                        NARROWEST_ENTRY,
                        showsRows ? longestSymbol(entries) * SYMBOL_TEXT * Typeface.MONO_ADVANCE + 5 : 0)
                : Math.max(
                        NARROWEST_ENTRY + (rowDigits == 2 ? 1 : 0),
                        holdsRows ? rowDigits * VALUE_TEXT * Typeface.MONO_ADVANCE + 6 : 0);
        long lastColumn = isString ? all.lastColumn() : node.region().lastColumn();
        double numberWidth = Long.toString(lastColumn).length() * NUMBER_TEXT * Typeface.MONO_ADVANCE;
        double room = Math.min(share - PADDING - 1, isAsWideAsRoot ? WIDEST_ROOT : WIDEST_NODE) - gutter;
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

    /** In characters, of the symbols and of the values under them. A large alphabet is judged by a sample, and longer words are cut. */
    private static int longestSymbol(Entries entries) {
        Alphabet alphabet = entries.alphabet().orElseThrow();
        int step = Math.max(1, alphabet.size() / SYMBOLS_MEASURED);
        int symbols = IntStream.iterate(alphabet.size() - 1, symbol -> symbol >= 0, symbol -> symbol - step)
                .mapToObj(alphabet::label)
                .mapToInt(label -> label.codePointCount(0, label.length()))
                .max()
                .orElse(0);
        int values = entries.strips().stream()
                .mapToInt(strip ->
                        Long.toString((1L << strip.array().width()) - 1).length())
                .max()
                .orElse(0);
        // Text is mostly letters, so its few escapes are drawn smaller.
        int most = switch (alphabet.kind()) {
            case CHARACTERS -> 1;
            case WORDS -> LONGEST_SYMBOL;
            case BITS, NUMBERS -> symbols;
        };
        return Math.max(values, Math.min(most, symbols));
    }

    boolean has(String array) {
        return strips.stream().anyMatch(strip -> strip.array().name().equals(array));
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

    /** A string's symbols are what its nodes are about, and are larger than a relation's rows. */
    double rowsHeight() {
        return entries.alphabet().isPresent() ? LINE + 1 : LINE - 2;
    }

    double stripsTop() {
        return PADDING / 2 + headingHeight + (showsRows ? rowsHeight() : 0);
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
