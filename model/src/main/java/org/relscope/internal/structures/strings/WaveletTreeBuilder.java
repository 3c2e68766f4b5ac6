package org.relscope.internal.structures.strings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.strings.stored.Branching;
import org.relscope.internal.structures.strings.stored.Digits;
import org.relscope.internal.structures.strings.stored.Histogram;
import org.relscope.internal.structures.strings.stored.HuffmanBranching;
import org.relscope.internal.structures.strings.stored.WaveletNodes;
import org.relscope.relation.Relation;

/** Builds a wavelet tree level by level. Each node writes the child of each of its symbols, and deals them out in order. */
final class WaveletTreeBuilder {
    private final Branching branching;
    private final int arity;

    /** The leaf of each position's symbol. Every node's are together, in the order of the string. */
    private final int[] leaves;

    private final int[] dealt;
    private final Digits.Builder joined;
    private final int[] table;
    private final int[] digitsWritten;
    private final Queue<Run> waiting = new ArrayDeque<>();
    private int written;

    /** A node that has yet to be split. */
    private record Run(int from, int end, int firstLeaf, int lastLeaf) {}

    private WaveletTreeBuilder(Sequence string, Branching branching, BitmapCoding coding, long entries, int nodes) {
        this.branching = branching;
        arity = branching.arity();
        leaves = string.toArray();
        Arrays.setAll(leaves, position -> branching.leafOf(leaves[position]));
        dealt = new int[leaves.length];
        joined = new Digits.Builder(arity, coding, entries);
        table = new int[(nodes + 1) * WaveletNodes.rowLength(arity)];
        digitsWritten = new int[arity];
    }

    static WaveletNodes build(Relation relation, StructureSpec spec, Progress progress) {
        Sequence string = Sequences.in(relation).orElseThrow();
        Histogram histogram = new Histogram(string);
        Branching branching = branching(string, histogram, spec, tree -> {});
        // The most that a balanced tree takes. A Huffman tree has no more entries, and a node for each join.
        long entries = 0;
        long nodes = 0;
        for (long onLevel = 1; onLevel < branching.leaves(); onLevel *= branching.arity()) {
            entries += string.length();
            nodes += Math.min(onLevel, histogram.size());
        }
        nodes = Math.min(nodes, branching.leaves());
        MemoryBudget.require(
                entries * Bits.widthOf(branching.arity() - 1L)
                        + nodes * WaveletNodes.rowLength(branching.arity()) * Integer.SIZE,
                spec,
                relation);
        if (entries > Integer.MAX_VALUE) {
            throw new InputException("the nodes of this string's wavelet tree could have " + Words.number(entries)
                    + " entries, and they may have " + Words.number(Integer.MAX_VALUE)
                    + "; a wavelet matrix has no such limit");
        }
        return new WaveletTreeBuilder(string, branching, spec.bitmaps(), entries, (int) nodes).splitAll(progress);
    }

    static Branching branching(
            Sequence string, Histogram histogram, StructureSpec spec, Consumer<HuffmanBranching.Tree> joined) {
        int arity = spec.number(StringTypes.ARITY).orElseThrow();
        boolean largerFirst = spec.number(StringTypes.SPLIT).isPresent();
        return spec.number(StringTypes.SHAPE).isPresent()
                ? new HuffmanBranching(histogram, arity, largerFirst, joined)
                : new Branching.Balanced(arity, string.alphabet().size(), largerFirst);
    }

    private WaveletNodes splitAll(Progress progress) {
        List<Integer> levelStarts = new ArrayList<>(List.of(0));
        await(new Run(0, leaves.length, 0, branching.leaves() - 1));
        int node = 0;
        while (!waiting.isEmpty()) {
            progress.report("Building", levelStarts.size() - 1L, 0);
            for (int onLevel = waiting.size(); onLevel > 0; onLevel--) {
                split(node++, waiting.remove());
            }
            levelStarts.add(written);
        }
        int end = startRow(node) + WaveletNodes.rowLength(arity);
        return new WaveletNodes(leaves.length, branching, joined.build(), Arrays.copyOf(table, end), levelStarts);
    }

    private void split(int node, Run run) {
        int row = startRow(node);
        int[] cuts = new int[arity + 1];
        Arrays.setAll(cuts, child -> branching.cut(node, run.firstLeaf(), run.lastLeaf(), child));
        int[] counts = new int[arity];
        for (int i = run.from(); i < run.end(); i++) {
            int child = childOf(leaves[i], cuts);
            joined.add(child);
            counts[child]++;
        }
        written += run.end() - run.from();
        int[] next = new int[arity];
        for (int child = 0, from = run.from(); child < arity; from += counts[child++]) {
            if (child <= 1) {
                table[row + WaveletNodes.CHILDREN] += node + 1 + waiting.size();
            }
            next[child] = from;
            digitsWritten[child] += counts[child];
            await(new Run(from, from + counts[child], cuts[child], cuts[child + 1] - 1));
        }
        for (int i = run.from(); i < run.end(); i++) {
            dealt[next[childOf(leaves[i], cuts)]++] = leaves[i];
        }
        System.arraycopy(dealt, run.from(), leaves, run.from(), run.end() - run.from());
    }

    /** Counts the cuts that the leaf has passed, without a branch that could not be predicted. */
    private int childOf(int leaf, int[] cuts) {
        int child = 0;
        for (int cut = 1; cut < arity; cut++) {
            child += (cuts[cut] - 1 - leaf) >>> 31;
        }
        return child;
    }

    private void await(Run run) {
        if (run.from() < run.end() && run.firstLeaf() < run.lastLeaf()) {
            waiting.add(run);
        }
    }

    private int startRow(int node) {
        int row = node * WaveletNodes.rowLength(arity);
        table[row + WaveletNodes.START] = written;
        System.arraycopy(digitsWritten, 1, table, row + WaveletNodes.BEFORE, arity - 1);
        return row;
    }
}
