package org.relscope.internal.structures.dk2.steps;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.structures.dk2.counted.Block;
import org.relscope.internal.structures.dk2.counted.Branch;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Finger;
import org.relscope.internal.structures.dk2.counted.Geometry;
import org.relscope.internal.structures.dk2.counted.Node;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.CodedGroups;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.relation.Region;

/** The sentences for the steps that only a dk²-tree takes. */
final class Dk2Captions {
    private Dk2Captions() {}

    static String treeName(Groups groups) {
        return groups.span(new CountedTree.Extent(0, 0, 0, 0)).array() + "tree";
    }

    static Span blockUnderFinger(Groups groups) {
        Finger finger = groups.tree().finger();
        int parent = groups.tree().depth() - 1;
        return groups.span(finger.extent(parent, finger.entry(parent), 1));
    }

    static String flip(Position position, boolean value, boolean isCell, boolean isFirstChange, Region cell) {
        String pair = Words.cell(cell.firstRow(), cell.firstColumn());
        String reason;
        if (isCell) {
            reason = pair + (value ? " is now a pair." : " is a pair no more.");
        } else if (value) {
            reason = (isFirstChange
                            ? "the block around " + pair + " is no longer empty"
                            : "it is the child over " + pair)
                    + ", and now needs children of its own.";
        } else {
            reason = "its children are gone, so its block is empty.";
        }
        return position + " flips to " + (value ? 1 : 0) + ": " + reason;
    }

    static String insertion(Span group, boolean coded) {
        String what = coded
                ? "The codeword of the new leaf goes into its block, and decodes to "
                : Words.count(group.length(), "zero") + " slide in as ";
        return what + group + ". Later positions move up by " + group.length() + ", but only one block is rewritten.";
    }

    static String removal(Span group, boolean coded) {
        String why = coded
                ? "The pair was the last of its leaf, so the codeword of " + group + " is removed."
                : "All " + group.length() + " siblings in " + group + " are now 0, so they slide out.";
        return why + " Later positions move down by " + group.length() + ".";
    }

    static String reshaping(
            Groups groups, Action.Reshape.Change change, CountedTree.Extent extent, List<? extends Node> result) {
        return result.get(0) instanceof Block block
                ? reshapedBlock(groups, change, extent.bits(), block, result)
                : reshapedBranch(groups, change, result);
    }

    private static String reshapedBlock(
            Groups groups, Action.Reshape.Change change, long bits, Block first, List<? extends Node> result) {
        Geometry geometry = groups.tree().geometry();
        return switch (change) {
            case EXPAND ->
                "With " + bits + " bits the block overflows, so it moves to a larger class, with room for "
                        + first.capacity + ".";
            case SHRINK ->
                "The block's " + bits + " bits fit a smaller class, so it moves to one with room for " + first.capacity
                        + ".";
            case SPLIT ->
                "No class holds more than " + geometry.largestCapacity() + " bits, so these " + bits
                        + " split into blocks of " + sizes(result, Node::bits) + whatStaysWhole(groups);
            case MERGE ->
                "The block has fallen below " + geometry.base() / 2
                        + " bits, half of the smallest class, so it merges with its neighbour into one of " + bits
                        + ".";
        };
    }

    /** A bitmap on its own may be cut anywhere. */
    private static String whatStaysWhole(Groups groups) {
        if (groups instanceof BitGroups bits) {
            return List.of(K2Bits.T, K2Bits.L).contains(bits.array()) ? ", keeping siblings together." : ".";
        }
        return ", keeping codewords whole.";
    }

    private static String reshapedBranch(Groups groups, Action.Reshape.Change change, List<? extends Node> result) {
        String entries = sizes(result, node -> ((Branch) node).children.length);
        return switch (change) {
            case SPLIT ->
                "The node above has more than " + groups.tree().geometry().fanout()
                        + " entries, so it splits too, into nodes of " + entries + ".";
            case MERGE ->
                "The node above has too few entries, so it merges with its neighbour into one of " + entries + ".";
            case EXPAND, SHRINK ->
                "The root has a single entry left, so its child becomes the root of " + treeName(groups) + ".";
        };
    }

    private static String sizes(List<? extends Node> nodes, ToLongFunction<Node> size) {
        return nodes.stream().map(node -> Long.toString(size.applyAsLong(node))).collect(Collectors.joining(" and "));
    }

    static String counting(CodedGroups groups, int code, boolean up) {
        int frequency = groups.vocabulary().frequency(code);
        String codeword = groups.coding().etdc().text(code);
        String entry = "F[" + code + "]";
        String caption;
        if (up) {
            caption = frequency == 1
                    ? "H does not know the leaf's new submatrix, so it enters V at " + code + ", with the codeword "
                            + codeword + " and frequency 1."
                    : "H finds the leaf's new submatrix at V[" + code + "], with the codeword " + codeword + ". "
                            + entry + " rises to " + frequency + ".";
        } else {
            caption = "The leaf's old submatrix was V[" + code + "], so " + entry + " falls to " + frequency
                    + (frequency == 0 ? ". It leaves H, and its code joins the free codes." : ".");
        }
        String swap = groups.vocabulary()
                .optimum()
                .map(best -> {
                    int moved = up ? frequency - 1 : frequency;
                    return " A swap in VP and VP⁻¹ puts it at place " + best.place(code)
                            + " of the best order, and Top[" + moved + "] becomes " + best.top(moved) + ".";
                })
                .orElse("");
        return caption + swap;
    }

    static String recoding(CodedGroups groups, long bitsBefore, boolean onSchedule) {
        CodedGroups.Coding coding = groups.coding();
        String why = onSchedule
                ? "That makes " + Words.count(coding.rebuildEvery(), "update") + " since the last rebuild"
                : "The codewords and the unused codes take over " + coding.wastePercent()
                        + "% more than the best codewords";
        return why + ", so V is sorted by frequency and Ltree is coded anew: "
                + Words.count(groups.tree().root().bits(), "bit") + " in place of " + Words.number(bitsBefore)
                + ".";
    }
}
