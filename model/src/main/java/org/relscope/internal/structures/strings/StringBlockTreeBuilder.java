package org.relscope.internal.structures.strings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.MemoryBudget;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.strings.stored.BlockLevel;
import org.relscope.internal.structures.strings.stored.BlockLevels;
import org.relscope.internal.structures.strings.stored.Histogram;
import org.relscope.relation.Relation;

/**
 * Builds a block tree level by level. Two neighbouring blocks are marked if together they occur nowhere further left. So
 * the leftmost occurrence of anything as short as a block lies in marked blocks, and the next level need search only those.
 */
final class StringBlockTreeBuilder {
    private static final int CLASSROOM_LENGTH = 256;
    private static final int SHORTEST_AUTOMATIC_LEAF = 16;

    /** What the search holds for each block. */
    private static final int WORKING_BITS = 7 * Integer.SIZE;

    private final Relation relation;
    private final StructureSpec spec;
    private final Histogram histogram;
    private final int[] symbols;
    private final LeftmostSearch search;
    private final int arity;
    private final List<BlockLevel> levels = new ArrayList<>();

    StringBlockTreeBuilder(Relation relation, StructureSpec spec) {
        this.relation = relation;
        this.spec = spec;
        Sequence string = Sequences.in(relation).orElseThrow();
        MemoryBudget.require((long) string.length() * (Integer.SIZE + Long.SIZE), spec, relation);
        histogram = new Histogram(string);
        symbols = string.toArray();
        search = new LeftmostSearch(symbols);
        arity = spec.number(StringTypes.BLOCK_ARITY).orElseThrow();
    }

    BlockLevels build(Progress progress) {
        int leaf = spec.number(StringTypes.LEAF).orElseGet(this::automaticLeaf);
        long size = (long) leaf * arity;
        while (size < symbols.length) {
            size *= arity;
        }
        int[] marked = {0};
        while (size > leaf) {
            progress.report("Building", levels.size(), 0);
            size /= arity;
            marked = addLevel(childrenOf(marked, (int) size), (int) size);
        }
        int width = Bits.widthOf(relation.rows() - 1L);
        BitString.Builder leaves = new BitString.Builder();
        for (int start : marked) {
            Arrays.stream(symbols, start, endOf(start, leaf)).forEach(symbol -> leaves.add(symbol, width));
        }
        return new BlockLevels(
                symbols.length, arity, histogram, List.copyOf(levels), new PackedInts(leaves.build(), width));
    }

    /** A block has a counter for each symbol, so one that is shorter than the alphabet costs more than its symbols. */
    private int automaticLeaf() {
        if (symbols.length <= CLASSROOM_LENGTH) {
            return symbols.length <= 2 * SHORTEST_AUTOMATIC_LEAF ? 2 : 4;
        }
        return Math.max(SHORTEST_AUTOMATIC_LEAF, Integer.highestOneBit(2 * histogram.size() - 1));
    }

    private int[] childrenOf(int[] parents, int size) {
        long blocks = Math.min((long) parents.length * arity, symbols.length / size + 1);
        MemoryBudget.require(
                levels.stream().mapToLong(BlockLevel::sizeBits).sum()
                        + blocks * (WORKING_BITS + 2L * histogram.size() * Bits.widthOf(size)),
                spec,
                relation);
        return IntStream.range(0, parents.length * arity)
                .mapToLong(child -> parents[child / arity] + (long) (child % arity) * size)
                .filter(start -> start < symbols.length)
                .mapToInt(start -> (int) start)
                .toArray();
    }

    /** Takes and gives the starts of blocks: all of the level's, and the marked ones. */
    private int[] addLevel(int[] blocks, int size) {
        BitVector marks = mark(blocks, size);
        int[] copies = IntStream.range(0, blocks.length)
                .filter(block -> !marks.get(block))
                .map(block -> blocks[block])
                .toArray();
        int[] marked = IntStream.range(0, blocks.length)
                .filter(marks::get)
                .map(block -> blocks[block])
                .toArray();
        int[] sources = search.leftmost(copies, size, marked, size);
        levels.add(new BlockLevel(
                size,
                marks,
                PackedInts.of(
                        copies.length,
                        Bits.widthOf(Math.max(0, blocks.length - 1)),
                        copy -> Arrays.binarySearch(blocks, sources[(int) copy] / size * size)),
                PackedInts.of(copies.length, Bits.widthOf(size - 1L), copy -> sources[(int) copy] % size),
                counts(blocks.length, size, block -> blocks[block], block -> endOf(blocks[block], size)),
                counts(copies.length, size, copy -> sources[copy] / size * size, copy -> sources[copy])));
        return marked;
    }

    private BitVector mark(int[] blocks, int size) {
        BitString.Builder marks = new BitString.Builder();
        marks.addZeros(blocks.length);
        int[] pairs = IntStream.range(1, blocks.length)
                .filter(block -> blocks[block] - blocks[block - 1] == size && symbols.length - blocks[block] >= size)
                .map(block -> blocks[block - 1])
                .toArray();
        int[] leftmost = pairs.length == 0 ? pairs : search.leftmost(pairs, 2 * size, blocks, size);
        for (int pair = 0; pair < pairs.length; pair++) {
            if (leftmost[pair] == pairs[pair]) {
                int block = Arrays.binarySearch(blocks, pairs[pair]);
                marks.set(block);
                marks.set(block + 1L);
            }
        }
        // A short last block cannot be compared with the others, so it and its neighbour count as new, as a lone block
        // does.
        int last = blocks.length - 1;
        if (last == 0 || (last > 0 && symbols.length - blocks[last] < size)) {
            marks.set(last);
            marks.set(last > 0 && blocks[last] - blocks[last - 1] == size ? last - 1 : last);
        }
        return new BitVector(marks.build());
    }

    /** For each of some stretches, how often it has each symbol. */
    private PackedInts counts(int stretches, int size, IntUnaryOperator start, IntUnaryOperator end) {
        int width = Bits.widthOf(size);
        BitString.Builder packed = new BitString.Builder();
        packed.reserve((long) stretches * histogram.size() * width);
        int[] counts = new int[histogram.size()];
        for (int stretch = 0; stretch < stretches; stretch++) {
            for (int at = start.applyAsInt(stretch), stop = end.applyAsInt(stretch); at < stop; at++) {
                counts[histogram.indexOf(symbols[at])]++;
            }
            for (int count : counts) {
                packed.add(count, width);
            }
            Arrays.fill(counts, 0);
        }
        return new PackedInts(packed.build(), width);
    }

    private int endOf(int start, int size) {
        return start + Math.min(size, symbols.length - start);
    }
}
