package org.relscope.internal.matrix;

import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Labels;

/**
 * What is written on one ruler.
 *
 * @param longest of a sample of the labels
 * @param differAtEnd whether neighbouring labels mostly begin alike, as sorted paths do, so that their ends tell more
 * @param needsIndex false where the paper's notation calls the lines by their labels alone
 */
record RulerText(Labels labels, Numbering numbering, int digits, int longest, boolean differAtEnd, boolean needsIndex) {
    static final double SIZE = 10;
    static final double CHARACTER = SIZE * Typeface.MONO_ADVANCE;

    private static final int LABELS_SAMPLED = 64;
    private static final int TELLING_LETTERS = 5;

    /** With less room than this for the label, the index is left out. */
    private static final int FEWEST_LETTERS = 9;

    static RulerText of(Picture picture, Axis axis) {
        Labels labels = axis.labels(picture.relation());
        int longest = 0;
        int alike = 0;
        String previous = "";
        int sampled = Math.min(LABELS_SAMPLED, labels.size());
        for (int index = 0; index < sampled; index++) {
            String label = labels.nameOf(index).map(Names::distinct).orElse("");
            longest = Math.max(longest, label.length());
            alike += label.regionMatches(0, previous, 0, TELLING_LETTERS) ? 1 : 0;
            previous = label;
        }
        Numbering numbering = picture.numbering();
        int digits =
                Long.toString(numbering.of(axis.size(picture.relation()) - 1L)).length();
        return new RulerText(
                labels,
                numbering,
                digits,
                longest,
                2 * alike > sampled,
                axis != Axis.ROWS || numbering.letters().isEmpty());
    }

    String number(long index) {
        return Long.toString(numbering.of(index));
    }

    /** In at most so many characters, with the index on the side of the matrix if there is room. */
    String name(long index, int room, boolean withIndex, boolean indexFirst) {
        String label = labels.nameOf(index).map(Names::distinct).orElse("");
        if (label.isEmpty()) {
            return number(index);
        }
        int left = room - 1 - digits;
        String gap = " ".repeat(Math.max(1, 1 + digits - number(index).length()));
        return withIndex && needsIndex && left >= Math.min(longest, FEWEST_LETTERS)
                ? (indexFirst ? number(index) + gap + cut(label, left) : cut(label, left) + gap + number(index))
                : cut(label, room);
    }

    private String cut(String label, int room) {
        int length = label.codePointCount(0, label.length());
        int kept = Math.max(0, room - 1);
        return length <= room
                ? label
                : differAtEnd
                        ? "…" + label.substring(label.offsetByCodePoints(0, length - kept))
                        : label.substring(0, label.offsetByCodePoints(0, kept)) + "…";
    }
}
