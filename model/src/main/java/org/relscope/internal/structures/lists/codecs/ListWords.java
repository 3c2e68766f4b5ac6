package org.relscope.internal.structures.lists.codecs;

import org.relscope.internal.core.support.Words;

/** What the words of a coded row are called. */
public final class ListWords {
    private ListWords() {}

    public static String label(Codec.Word word, long value) {
        return switch (word) {
            case COLUMN -> "column " + value;
            case GAP, ESCAPE -> "gap " + value;
            case RUN -> "run " + value;
            case PARAMETER -> "b = " + value;
            case SELECTOR ->
                "selector " + Qmx.packingOf(value) + (Qmx.blocksOf(value) > 1 ? " ×" + Qmx.blocksOf(value) : "");
            case PADDING -> "padding";
        };
    }

    /** A sentence without its full stop. */
    public static String meaning(Codec.Word word, int bits, long value, int column, int count) {
        String these = bits == 1 ? "This bit gives" : "These " + bits + " bits give";
        return switch (word) {
            case COLUMN -> "The next entry is column " + column;
            case GAP -> these + " a gap of " + value + ", which leads to column " + column;
            case ESCAPE -> these + " a gap of 1, so the length of a run of such gaps follows";
            case RUN -> these + " a run of " + count + ": " + Words.range("column", column, column + count - 1L);
            case PARAMETER ->
                "The row opens with its Rice parameter, b = " + value
                        + ": each gap less one is a quotient in unary and a remainder of " + Words.count(value, "bit");
            case SELECTOR ->
                count > 0
                        ? "This selector has no blocks, and stands for " + count + " gaps of 1"
                        : "This selector announces " + Words.count(Qmx.blocksOf(value), "block") + " packed as "
                                + Qmx.packingOf(value) + ", gaps by bits";
            case PADDING -> "The other " + bits + " bits of the block are padding";
        };
    }
}
