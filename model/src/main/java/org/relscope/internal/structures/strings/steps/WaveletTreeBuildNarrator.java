package org.relscope.internal.structures.strings.steps;

import java.util.List;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.strings.shapes.Spelling;
import org.relscope.internal.structures.strings.shapes.WaveletTreeShape;
import org.relscope.internal.structures.strings.stored.Branching;
import org.relscope.internal.structures.strings.stored.HuffmanBranching;
import org.relscope.internal.structures.strings.stored.WaveletNode;
import org.relscope.internal.structures.strings.stored.WaveletNodes;

/** Words the construction of a wavelet tree, and shows its nodes as far as they are written. */
public final class WaveletTreeBuildNarrator {
    private static final String START = """
            build the wavelet tree                 #start
            """;
    private static final String JOINS = """
              while there are several trees
                join the lightest                  #join
            """;
    private static final String SPLITS = """
              for each node, level by level
                append the child of each symbol    #split
                deal the symbols out, in order     #split
            """;

    private final Construction construction;
    private final WaveletTreeShape shape;
    private final Spelling spelling;

    public WaveletTreeBuildNarrator(
            Snapshot built, WaveletTreeShape shape, Sequence string, Branching branching, Probe probe) {
        this.shape = shape;
        spelling = new Spelling(string.alphabet());
        boolean isHuffman = branching instanceof HuffmanBranching;
        construction = new Construction(
                built, List.of(WaveletNodes.JOINED), Pseudocode.of(START + (isHuffman ? JOINS : "") + SPLITS), probe);
        construction.tell(
                "start",
                new Action.Start(),
                shape.root().id(),
                "start with the root",
                "The root has the whole string: " + spelling.quote(string.length(), string::get) + ". "
                        + (branching.leaves() <= 1
                                ? "There are no symbols to tell apart, so nothing is stored."
                                : isHuffman
                                        ? "Huffman's algorithm finds the shape. Each symbol starts as a tree that weighs as much as it occurs."
                                        : "Each node cuts its part of the alphabet as evenly as it can."));
    }

    public void joined(HuffmanBranching.Tree tree) {
        List<String> parts = tree.children().stream()
                .map(child -> spelling.set(child.leaves(), child.symbols()) + " (" + child.weight() + ")")
                .toList();
        construction.tell(
                "join",
                new Action.Note(),
                shape.root().id(),
                "join " + spelling.set(tree.leaves(), tree.symbols()) + ": " + tree.weight(),
                "The lightest trees are " + Words.listed(parts) + ". They become the children of one that weighs "
                        + tree.weight() + ".");
    }

    public void split(WaveletNode node) {
        Span span = node.array().span(0, node.length());
        List<WaveletNode> children = node.children();
        construction.write(List.of(span), children.stream().map(shape::drawn).toList());
        List<String> rules = children.stream()
                .map(child -> child.digit() + " for " + spelling.symbolsOf(child))
                .toList();
        String digits = construction.quote(span);
        construction.tell(
                "split",
                new Action.Append(span),
                node.id(),
                node.name() + " ← " + digits,
                node.name() + " writes " + Words.listed(rules) + ": " + digits + ". That splits " + quote(node)
                        + " into "
                        + Words.listed(children.stream().map(this::quote).toList()) + ".");
    }

    private String quote(WaveletNode node) {
        return spelling.quote(node.length(), entry -> shape.symbolAt(node, entry));
    }
}
