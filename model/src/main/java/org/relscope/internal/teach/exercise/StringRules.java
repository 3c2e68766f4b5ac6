package org.relscope.internal.teach.exercise;

import static org.relscope.internal.teach.exercise.SequenceRules.array;
import static org.relscope.internal.teach.exercise.SequenceRules.blank;
import static org.relscope.internal.teach.exercise.SequenceRules.setting;
import static org.relscope.internal.teach.exercise.SequenceRules.slips;
import static org.relscope.internal.teach.exercise.SequenceRules.textOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Words;

/** The conventions and the usual slips of each structure of a string. */
final class StringRules {
    private StringRules() {}

    /** Huffman's algorithm leaves ties open, so the task gives the codes. */
    static SequenceRules waveletTree(Instance instance) {
        boolean isHuffman = setting(instance, "shape").equals("huffman");
        String arity = setting(instance, "arity");
        String split = setting(instance, "split");
        List<Blank> nodes = new ArrayList<>();
        instance.structure()
                .layout()
                .forEachNamedArray(node -> nodes.add(blank(
                        node,
                        slips(),
                        "It has an entry for each of the " + node.length()
                                + " positions whose symbols reach it, in their order.")));
        TreeShape tree = instance.structure().tree();
        return new SequenceRules(
                (isHuffman
                                ? "A symbol's code is its path from the root."
                                : arity.equals("2")
                                        ? "Each node cuts its part of the alphabet in two, and the left half is the "
                                                + split + " if they differ."
                                        : "Each node cuts its part of the alphabet into " + arity
                                                + " parts, or into single symbols if it has fewer. The sizes differ by at most one, and the "
                                                + split + " parts come first.")
                        + " A node has an entry for each position that holds one of its symbols: the number of that symbol's child, from 0."
                        + " The root is B, its children are B0, B1 and so on, and those of B1 begin with B10."
                        + " A node of one symbol, or with no entries, stores nothing.",
                isHuffman
                        ? " The codes are "
                                + Words.listed(codes(
                                                tree,
                                                tree.root(),
                                                "",
                                                SequenceTasks.sequenceOf(instance)
                                                        .alphabet())
                                        .toList())
                                + "."
                        : "",
                nodes);
    }

    static SequenceRules waveletMatrix(Instance instance) {
        Sequence string = SequenceTasks.sequenceOf(instance);
        int height = string.alphabet().bitsPerSymbol();
        List<Blank> arrays = new ArrayList<>();
        for (int level = 0; level < height; level++) {
            int shift = height - 1 - level;
            List<Integer> asInATree = Arrays.stream(string.toArray())
                    .boxed()
                    .sorted(Comparator.comparingInt(symbol -> symbol >> (shift + 1)))
                    .toList();
            arrays.add(blank(
                    array(instance, "B" + level),
                    slips().add(
                                    Tasks.bits(string.length(), at -> (string.get(at) >> shift & 1) == 1),
                                    "That is the order of the string. Each level first moves the symbols that had a 0 to the front.")
                            .add(
                                    Tasks.bits(string.length(), at -> (asInATree.get(at) >> shift & 1) == 1),
                                    "That is a wavelet tree's order. Here all the zeros of the level above go first, from the whole level."),
                    "Write the symbols in this level's order, and take the " + Words.ordinal(level + 1L)
                            + " bit of each."));
        }
        StoredArray zeros = array(instance, "Z");
        arrays.add(blank(
                zeros,
                slips().add(
                                textOf(LongStream.range(0, height).map(level -> string.length() - zeros.get(level))),
                                "You counted the ones."),
                "Count the zeros of each level."));
        return new SequenceRules(
                "B0 has the highest bit of each symbol's number, in the order of the string."
                        + " Each further level has the next bit, after the symbols that had a 0 have been moved before those that had a 1, each in their old order."
                        + " Z has the number of zeros of each level.",
                " Each number has " + Words.count(height, "bit") + ".",
                arrays);
    }

    static SequenceRules gmr(Instance instance) {
        StoredArray places = array(instance, "π");
        int chunk = 1 << places.width();
        long[] inverse = new long[(int) places.length()];
        for (int at = 0; at < inverse.length; at++) {
            inverse[at / chunk * chunk + (int) places.get(at)] = at % chunk;
        }
        List<Blank> arrays = new ArrayList<>(List.of(
                blank(
                        places,
                        slips().add(
                                        textOf(Arrays.stream(inverse)),
                                        "That is the inverse. π says where each position goes, and not where each place comes from."),
                        "A position's place is the number of smaller symbols in its chunk, plus that of equal ones to its left."),
                blank(
                        array(instance, "X"),
                        slips(),
                        "Each chunk has a 0 for every symbol of the alphabet, also for those that it lacks.")));
        instance.structure()
                .layout()
                .array("A")
                .ifPresent(bySymbol -> arrays.add(blank(
                        bySymbol,
                        slips().add(arrays.get(1).key(), "That is X. A has the same counts, symbol by symbol."),
                        "Each symbol has a 0 for every chunk, also for those that lack it.")));
        return new SequenceRules(
                "The string is cut into chunks."
                        + " For each position, π has the place, from 0, that it gets when its chunk is sorted and equal symbols keep their order."
                        + " For each chunk, and within it for each symbol of the alphabet, X has a 1 for each occurrence and then a 0."
                        + " If there are several chunks, A has the same for each symbol, and within it for each chunk.",
                " A chunk has " + chunk + " positions.",
                arrays);
    }

    /** The counts that rank and select need are many and dull, so they are given and never asked for. */
    static SequenceRules blockTree(Instance instance) {
        Map<Character, String> hints = Map.of(
                'D', "A block is marked if, with its left or its right neighbour, it occurs nowhere further left.",
                'P', "Find where each unmarked block first occurs, and count only the blocks that this level has.",
                'O', "Find where each unmarked block first occurs, and how far that is into a block.",
                'L', "Write out the marked blocks of the last level.");
        List<Blank> all = instance.structure().layout().arrays().stream()
                .map(array ->
                        blank(array, slips(), hints.getOrDefault(array.name().charAt(0), "")))
                .toList();
        int arity = Integer.parseInt(setting(instance, "arity"));
        List<String> sizes = Stream.iterate(array(instance, "L").segmentAt(0).groupSize(), size -> size * arity)
                .limit(instance.structure().tree().height())
                .sorted(Comparator.reverseOrder())
                .map(String::valueOf)
                .toList();
        return new SequenceRules(
                "Level 1 cuts the string into blocks, and each further level cuts the marked blocks of the one above."
                        + " Two blocks that touch are both marked if together they occur nowhere further left in the string."
                        + " So are a last block that is too short and the block that touches it, and a block that is alone on its level."
                        + " On each level, D has a 1 for each marked block and a 0 for each other."
                        + " For each of those others, P has the number on this level, from 0, of the block in which its leftmost occurrence starts, and O has how far into it."
                        + " L has the numbers of the symbols in the last level's marked blocks."
                        + " Where C and G are given, they count each symbol in each block, and in the part that each O skips.",
                " From level 1 down, the blocks have the length " + Words.listed(sizes) + ".",
                all.stream().filter(array -> !array.hint().isEmpty()).toList(),
                all.stream().filter(array -> array.hint().isEmpty()).toList(),
                Optional.empty());
    }

    private static Stream<String> codes(TreeShape tree, TreeNode node, String path, Alphabet alphabet) {
        List<TreeNode> children = tree.children(node);
        return children.isEmpty()
                ? Stream.of(path + " for " + alphabet.label((int) node.region().firstRow()))
                : IntStream.range(0, children.size())
                        .boxed()
                        .flatMap(
                                child -> codes(tree, children.get(child), path + Integer.toHexString(child), alphabet));
    }
}
