package org.relscope.internal.teach.exercise;

import static org.relscope.internal.teach.exercise.SequenceRules.blank;
import static org.relscope.internal.teach.exercise.SequenceRules.setting;
import static org.relscope.internal.teach.exercise.SequenceRules.slips;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.sequence.Alphabet;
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
