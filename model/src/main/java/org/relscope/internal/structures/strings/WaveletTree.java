package org.relscope.internal.structures.strings;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.strings.shapes.WaveletTreeShape;
import org.relscope.internal.structures.strings.steps.WaveletTreeBuildNarrator;
import org.relscope.internal.structures.strings.steps.WaveletTreeNarrator;
import org.relscope.internal.structures.strings.stored.Branching;
import org.relscope.internal.structures.strings.stored.EntryRange;
import org.relscope.internal.structures.strings.stored.Histogram;
import org.relscope.internal.structures.strings.stored.WaveletNode;
import org.relscope.internal.structures.strings.stored.WaveletNodes;
import org.relscope.internal.structures.strings.tuned.BinaryTreeWalk;
import org.relscope.internal.structures.strings.tuned.SmallTreeWalk;
import org.relscope.relation.Relation;

/** The wavelet tree of Grossi, Gupta and Vitter: each node says, for each of its positions, which child has the symbol. */
final class WaveletTree implements SequenceStructure {
    private final Alphabet alphabet;
    private final WaveletNodes nodes;
    private final WaveletTreeShape shape;

    /** Null if a node has more than two children. */
    private final @Nullable BinaryTreeWalk tuned;

    /** Quicker still, if the alphabet is small. */
    private final @Nullable SmallTreeWalk small;

    /** Some entries of a node. */
    private record Part(WaveletNode node, EntryRange entries) {}

    WaveletTree(Relation relation, StructureSpec spec, Progress progress) {
        alphabet = Sequences.in(relation).orElseThrow().alphabet();
        nodes = WaveletTreeBuilder.build(relation, spec, progress);
        small = SmallTreeWalk.of(nodes, alphabet.size());
        shape = new WaveletTreeShape(nodes, small == null ? 0 : small.sizeBits(), alphabet);
        tuned = nodes.joined().sequence() instanceof Bitmap bits ? new BinaryTreeWalk(nodes, bits) : null;
    }

    @Override
    public int access(int position, Probe probe) {
        if (tuned != null && !probe.isListening()) {
            return small != null ? small.access(position) : tuned.access(position);
        }
        WaveletNode node = nodes.root();
        WaveletTreeNarrator steps = narrator(probe).access(position);
        int i = position;
        while (!node.isLeaf()) {
            int digit = steps.read(node, i, node.get(i));
            int next = steps.rank(node, digit, i, node.rank(digit, i)) - 1;
            node = node.child(digit);
            steps.down(node, EntryRange.at(i), EntryRange.at(next));
            i = next;
        }
        return steps.symbol(node);
    }

    @Override
    public int rank(int symbol, int position, Probe probe) {
        if (tuned != null && !probe.isListening()) {
            return small != null ? small.rank(symbol, position) : tuned.rank(symbol, position);
        }
        WaveletNode node = nodes.root();
        WaveletTreeNarrator steps = narrator(probe).rank(symbol, position);
        int i = node.has(symbol) ? position : -1;
        while (i >= 0 && !node.isLeaf()) {
            int digit = node.digitOf(symbol);
            int next = steps.rankToward(symbol, node, digit, i, node.rank(digit, i)) - 1;
            node = node.child(digit);
            steps.down(node, new EntryRange(0, i), new EntryRange(0, next));
            i = next;
        }
        return steps.ranked(symbol, i + 1);
    }

    @Override
    public int select(int symbol, long j, Probe probe) {
        if (tuned != null && !probe.isListening()) {
            return tuned.select(symbol, j);
        }
        WaveletNode node = nodes.root();
        WaveletTreeNarrator steps = narrator(probe).select(symbol, j);
        while (node.has(symbol) && node.hasArray()) {
            node = node.child(node.digitOf(symbol));
        }
        int occurrences = node.has(symbol) ? node.length() : 0;
        if (j > occurrences) {
            steps.tooFew(node, symbol, occurrences);
            return -1;
        }
        int i = (int) j - 1;
        steps.atLeaf(node, i);
        for (WaveletNode parent; (parent = node.parent()) != null; node = parent) {
            i = steps.up(parent, node.digit(), i + 1, parent.select(node.digit(), i + 1));
        }
        return steps.selected(i);
    }

    @Override
    public Answer answer(Query query, Calls calls) {
        if (query.operation() != Operation.COUNT && query.operation() != Operation.QUANTILE) {
            return SequenceStructure.super.answer(query, calls);
        }
        Part all = new Part(
                nodes.root(), new EntryRange(query.index(Argument.FIRST_INDEX), query.index(Argument.LAST_INDEX)));
        WaveletTreeNarrator steps = narrator(calls.probe());
        if (query.operation() == Operation.COUNT) {
            int low = query.index(Argument.FIRST_SYMBOL);
            int high = query.index(Argument.LAST_SYMBOL);
            return new Answer.Count(count(all, low, high, steps.count(all.entries(), low, high)));
        }
        int j = (int) query.ordinal();
        return new Answer.Symbol(
                nodes.branching() instanceof Branching.Balanced
                        ? quantile(all, j, steps.quantile(all.entries(), j))
                        : quantileOutOfOrder(all, j, steps.quantileOutOfOrder(all.entries(), j)),
                alphabet);
    }

    private static int count(Part part, int low, int high, WaveletTreeNarrator steps) {
        WaveletNode node = part.node();
        if (part.entries().isEmpty() || (low <= node.least() && node.greatest() <= high)) {
            return steps.counted(node, part.entries().length());
        }
        int count = 0;
        for (WaveletNode child : node.children()) {
            if (child.least() <= high && low <= child.greatest()) {
                count += count(down(part, child, steps), low, high, steps);
            }
        }
        return count;
    }

    private static int quantile(Part all, int ordinal, WaveletTreeNarrator steps) {
        Part part = all;
        int j = ordinal;
        for (int digit = 0; !part.node().isLeaf(); ) {
            Part child = down(part, part.node().child(digit), steps);
            if (steps.holds(child.node(), child.entries().length(), j)) {
                part = child;
                digit = 0;
            } else {
                j -= child.entries().length();
                digit++;
            }
        }
        return steps.symbol(part.node());
    }

    /** A Huffman tree's leaves are not in order. So the node with the least symbol is opened next, wherever it is. */
    private static int quantileOutOfOrder(Part all, int ordinal, WaveletTreeNarrator steps) {
        Queue<Part> waiting =
                new PriorityQueue<>(Comparator.comparingInt(part -> part.node().least()));
        waiting.add(all);
        for (int j = ordinal; ; ) {
            Part part = waiting.remove();
            if (part.node().isLeaf()) {
                if (steps.holds(part.node(), part.entries().length(), j)) {
                    return steps.symbol(part.node());
                }
                j -= part.entries().length();
            }
            for (WaveletNode child : part.node().children()) {
                Part below = down(part, child, steps);
                if (!below.entries().isEmpty()) {
                    waiting.add(below);
                }
            }
        }
    }

    private static Part down(Part part, WaveletNode child, WaveletTreeNarrator steps) {
        WaveletNode node = part.node();
        int digit = child.digit();
        int before = part.entries().first() - 1;
        int last = part.entries().last();
        EntryRange entries = new EntryRange(
                before < 0 ? 0 : steps.rank(node, digit, before, node.rank(digit, before)),
                steps.rank(node, digit, last, node.rank(digit, last)) - 1);
        steps.down(child, part.entries(), entries);
        return new Part(child, entries);
    }

    private WaveletTreeNarrator narrator(Probe probe) {
        return new WaveletTreeNarrator(probe, alphabet, nodes.root());
    }

    @Override
    public void retraceBuild(Relation relation, StructureSpec spec, Probe probe) {
        Sequence string = Sequences.in(relation).orElseThrow();
        WaveletTreeBuildNarrator steps = new WaveletTreeBuildNarrator(this, shape, string, nodes.branching(), probe);
        WaveletTreeBuilder.branching(string, new Histogram(string), spec, steps::joined);
        shape.forEachWithArray(steps::split);
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int length() {
        return nodes.length();
    }

    @Override
    public Layout layout() {
        return shape.layout();
    }

    @Override
    public TreeShape tree() {
        return shape;
    }
}
