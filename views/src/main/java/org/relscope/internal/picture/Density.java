package org.relscope.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * How many pairs lie in each square block of the matrix, for any block side that is a power of two, so that a zoomed-out
 * matrix costs about as much to draw as it has pixels.
 *
 * <p>Each layer lists the blocks that are not empty. A layer is kept only if it is at most half the size of the last one
 * kept, so all of them together are no larger than the relation. Edits since it was made are applied on top.
 */
public final class Density {
    private static final int MOST_EDITS = 2048;

    private static final int MOST_BLOCKS_OF_SEQUENCE = 1 << 20;

    private static final int MOST_COLUMNS_COMPARED = 1 << 14;

    private final Relation base;
    private final List<Layer> layers = new ArrayList<>();

    /** Receives a number of pairs that lie in a block. One block may come several times, and the counts add up. */
    @FunctionalInterface
    public interface BlockConsumer {
        void accept(int blockRow, int blockColumn, int pairs);
    }

    private static final class Layer {
        private final int shift;
        private final long[] keys;
        private final int[] counts;

        Layer(int shift, long[] keys, int[] counts) {
            this.shift = shift;
            this.keys = keys;
            this.counts = counts;
        }
    }

    public Density(Relation relation, Progress progress) {
        base = relation;
        Layer finest = Sequences.declaredIn(relation)
                .filter(sequence -> relation.pairs() > MOST_BLOCKS_OF_SEQUENCE)
                .map(sequence -> blocksOf(sequence, relation))
                .orElseGet(() -> cellsOf(relation));
        long[] keys = finest.keys;
        int[] counts = finest.counts;
        int size = keys.length;
        int lastKept = size;
        if (finest.shift > 0) {
            layers.add(new Layer(finest.shift, keys.clone(), counts.clone()));
        }
        int coarsest = Bits.widthOf(Math.max(relation.rows(), relation.columns()));
        for (int shift = finest.shift + 1; shift <= coarsest && size > 1; shift++) {
            progress.report("Preparing the picture", shift, coarsest);
            size = halve(keys, counts, size);
            if (size <= lastKept / 2) {
                layers.add(new Layer(shift, Arrays.copyOf(keys, size), Arrays.copyOf(counts, size)));
                lastKept = size;
            }
        }
    }

    private static Layer cellsOf(Relation relation) {
        int[] ones = new int[(int) relation.pairs()];
        Arrays.fill(ones, 1);
        return new Layer(0, Keys.of(relation), ones);
    }

    /** A long sequence takes far less memory than its pairs would, so its summary starts with blocks. */
    private static Layer blocksOf(Sequence sequence, Relation relation) {
        int shift = IntStream.iterate(1, next -> next + 1)
                .filter(next -> ((relation.rows() >> next) + 1L) * ((relation.columns() >> next) + 1L)
                        <= MOST_BLOCKS_OF_SEQUENCE)
                .findFirst()
                .orElseThrow();
        int across = (relation.columns() >> shift) + 1;
        int[] counts = new int[((relation.rows() >> shift) + 1) * across];
        sequence.forEach(
                0,
                sequence.length(),
                sequence.isBitmap()
                        ? (position, bit) -> counts[position >> shift] += bit
                        : (position, symbol) -> counts[(symbol >> shift) * across + (position >> shift)]++);
        return new Layer(
                shift,
                IntStream.range(0, counts.length)
                        .filter(block -> counts[block] > 0)
                        .mapToLong(block -> PairKeys.of(block / across, block % across))
                        .toArray(),
                Arrays.stream(counts).filter(count -> count > 0).toArray());
    }

    /** This density if the relation is only a few edits away from its own, and otherwise a new one. */
    public Density updatedFor(Relation relation, Progress progress) {
        if (isSlowToCompareWith(relation)) {
            return new Density(relation, progress);
        }
        long[] edits = {0};
        relation.forEachDifference(base, (row, column) -> edits[0]++);
        return edits[0] <= MOST_EDITS ? this : new Density(relation, progress);
    }

    /** An insertion moves every later symbol, and a string's pairs would have to be sorted. */
    private boolean isSlowToCompareWith(Relation relation) {
        return !relation.equals(base)
                && Stream.of(relation, base)
                        .flatMap(each -> Sequences.declaredIn(each).stream())
                        .anyMatch(sequence -> !sequence.isBitmap() || relation.columns() != base.columns());
    }

    /** Counts a relation's pairs in the blocks of side 2^shift that {@code blocks} gives by their block indices. */
    public void forEachBlock(Relation relation, int shift, Region blocks, BlockConsumer action) {
        Layer layer = layers.stream()
                .filter(candidate -> candidate.shift <= shift)
                .reduce((finer, coarser) -> coarser)
                .orElse(null);
        if (layer == null) {
            relation.forEachIn(scaled(blocks, shift), (row, column) -> action.accept(row >> shift, column >> shift, 1));
            return;
        }
        int rest = shift - layer.shift;
        Region wanted = scaled(blocks, rest);
        int lastRow = (int) wanted.lastRow();
        int left = (int) wanted.firstColumn();
        int right = (int) wanted.lastColumn();
        int index = PairKeys.seek(layer.keys, 0, PairKeys.of((int) wanted.firstRow(), left));
        while ((index = PairKeys.nextInColumns(layer.keys, index, lastRow, left, right)) < layer.keys.length) {
            action.accept(
                    PairKeys.row(layer.keys[index]) >> rest,
                    PairKeys.column(layer.keys[index]) >> rest,
                    layer.counts[index]);
            index++;
        }
        // Among so many symbols, one that an update has yet to put in or take out does not show.
        if (base.columns() > MOST_COLUMNS_COMPARED && isSlowToCompareWith(relation)) {
            return;
        }
        relation.forEachDifference(base, (row, column) -> {
            if (blocks.contains(Region.cell(row >> shift, column >> shift))) {
                action.accept(row >> shift, column >> shift, relation.contains(row, column) ? 1 : -1);
            }
        });
    }

    private static Region scaled(Region blocks, int shift) {
        return new Region(
                blocks.firstRow() << shift,
                Math.min(Integer.MAX_VALUE, ((blocks.lastRow() + 1) << shift) - 1),
                blocks.firstColumn() << shift,
                Math.min(Integer.MAX_VALUE, ((blocks.lastColumn() + 1) << shift) - 1));
    }

    /** Joins blocks two by two in place, by merging each even row with the odd one after it. Returns the new size. */
    private static int halve(long[] keys, int[] counts, int size) {
        long[] evenKeys = {};
        int[] evenCounts = {};
        int written = 0;
        for (int start = 0; start < size; ) {
            int band = PairKeys.row(keys[start]) >> 1;
            int odd = start;
            while (odd < size && PairKeys.row(keys[odd]) == 2 * band) {
                odd++;
            }
            // The even row is set aside, as the merged row may overwrite it before it has been read.
            int evenSize = odd - start;
            if (evenKeys.length < evenSize) {
                evenKeys = new long[2 * evenSize];
                evenCounts = new int[2 * evenSize];
            }
            System.arraycopy(keys, start, evenKeys, 0, evenSize);
            System.arraycopy(counts, start, evenCounts, 0, evenSize);
            for (int even = 0; ; ) {
                boolean oddLeft = odd < size && PairKeys.row(keys[odd]) >> 1 == band;
                if (even == evenSize && !oddLeft) {
                    break;
                }
                boolean takeEven =
                        even < evenSize && (!oddLeft || PairKeys.column(evenKeys[even]) <= PairKeys.column(keys[odd]));
                long key = PairKeys.of(band, PairKeys.column(takeEven ? evenKeys[even] : keys[odd]) >> 1);
                int count = takeEven ? evenCounts[even++] : counts[odd++];
                if (written > 0 && keys[written - 1] == key) {
                    counts[written - 1] += count;
                } else {
                    keys[written] = key;
                    counts[written++] = count;
                }
            }
            start = odd;
        }
        return written;
    }
}
