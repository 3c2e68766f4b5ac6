package org.relscope.internal.read.io;

import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;

/**
 * The plain lines of which a large file of pairs consists: a row and a column in digits, and perhaps some numbers after them.
 * Stretches of them can be parsed on many cores at once. A line that is not plain is never an error here. It is left to the
 * file's reader, so that notes and errors have one source.
 *
 * @param separator a space stands for any run of spaces and tabs, which may then also begin and end a line
 * @param values how many numbers follow the column
 * @param mayBeZero whether a line whose values are all zero is plain too
 * @param base the first index, which becomes 0
 */
public record PairLines(char separator, int values, boolean mayBeZero, int base, int rows, int columns) {
    private static final int MOST_DIGITS = 9;
    private static final int LONGEST_LINE = 1000;

    /** Takes the pair of a line. */
    @FunctionalInterface
    public interface Sink {
        void accept(int row, int column);
    }

    /** The pairs of the lines at the start of a stretch, and where the first line that is not plain begins. */
    record Parsed(LongList pairs, int end) {}

    /** The stretch must end with a line feed, which stops every loop here. */
    Parsed parse(char[] text, int from, int to) {
        LongList pairs = new LongList();
        Cursor cursor = new Cursor(text, from);
        int end = from;
        while (end < to) {
            cursor.skipBlanks();
            int row = cursor.index(rows);
            int column = row >= 0 && cursor.skipSeparator() ? cursor.index(columns) : -1;
            if (column < 0 || !cursor.skipValues() || !cursor.skipLineEnd() || cursor.at - end > LONGEST_LINE) {
                break;
            }
            pairs.add(PairKeys.of(row, column));
            end = cursor.at;
        }
        return new Parsed(pairs, end);
    }

    private final class Cursor {
        private final char[] text;
        private int at;
        private boolean hasNonZero;

        Cursor(char[] text, int at) {
            this.text = text;
            this.at = at;
        }

        /** Negative unless an index below the count is next. */
        int index(int count) {
            int start = at;
            int next = start;
            int value = 0;
            for (; isDigit(text[next]); next++) {
                value = 10 * value + text[next] - '0';
            }
            at = next;
            return next == start || next - start > MOST_DIGITS || value - base >= count ? -1 : value - base;
        }

        boolean skipValues() {
            hasNonZero = false;
            for (int value = 0; value < values; value++) {
                if (!skipSeparator() || !skipNumber()) {
                    return false;
                }
            }
            return hasNonZero || mayBeZero || values == 0;
        }

        private boolean skipNumber() {
            skipSign();
            int start = at;
            int digits = skipDigits() + (skip('.') ? skipDigits() : 0);
            for (int i = start; i < at && !hasNonZero; i++) {
                hasNonZero = text[i] > '0';
            }
            if (skip('e') || skip('E')) {
                skipSign();
                return digits > 0 && skipDigits() > 0;
            }
            return digits > 0;
        }

        private void skipSign() {
            at += text[at] == '-' || text[at] == '+' ? 1 : 0;
        }

        private int skipDigits() {
            int start = at;
            while (isDigit(text[at])) {
                at++;
            }
            return at - start;
        }

        boolean skipSeparator() {
            int start = at;
            skipBlanks();
            return separator == ' ' ? at > start : skip(separator);
        }

        void skipBlanks() {
            while (separator == ' ' && (text[at] == ' ' || text[at] == '\t')) {
                at++;
            }
        }

        boolean skipLineEnd() {
            skipBlanks();
            skip('\r');
            return skip('\n');
        }

        private boolean skip(char character) {
            boolean isNext = text[at] == character;
            at += isNext ? 1 : 0;
            return isNext;
        }
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
