package org.relscope.internal.structures.bitmaps.notation;

import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.B;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.BLOCKS;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.SUPERBLOCKS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.bitmaps.steps.BitmapArrays;

/** Dumps of a plain bitmap: B and, if the program has them, its counters and samples. A dynamic bitmap has only B. */
public record PlainNotation(boolean hasDirectory) implements SequenceNotation {
    private static final int LONGEST_BLOCK_TRIED = 1 << 16;
    private static final int MOST_SIZES_TRIED = 8;

    @Override
    public Optional<String> arrayNamed(String word) {
        return bitmapNamed(word)
                .or(() -> Optional.of(word.toLowerCase(Locale.ROOT).replace("_", ""))
                        .filter(optionalArrays()::contains));
    }

    static Optional<String> bitmapNamed(String word) {
        return Optional.of(B).filter(name -> word.matches("B|(?i:bits|bitmap|bit_?vector|bv|words)"));
    }

    @Override
    public boolean isBitmap(String array) {
        return array.equals(B);
    }

    @Override
    public Set<String> optionalArrays() {
        return hasDirectory
                ? Set.of(SUPERBLOCKS, BLOCKS, BitmapArrays.samplesOf(true), BitmapArrays.samplesOf(false))
                : Set.of();
    }

    @Override
    public String convention() {
        return "B has the bits in order."
                + (hasDirectory
                        ? " An entry of superblocks counts the ones before its superblock. An entry of blocks counts those before its block, from the start of the superblock."
                        : "");
    }

    @Override
    public Optional<Long> lengthIn(ArraySet arrays) {
        return Optional.of(arrays.get(B).length());
    }

    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        DumpedArray bits = arrays.get(B);
        return Optional.of(Sequence.of(alphabet, length, position -> (int) bits.get(position)));
    }

    @Override
    public String placeOf(Position position, Instance right) {
        long index = position.index();
        if (!hasDirectory) {
            return "position " + index;
        }
        long block = strideOf(BLOCKS, right);
        long superblock = strideOf(SUPERBLOCKS, right);
        return switch (position.array()) {
            case B -> "position " + index + ", in block " + index / block + " and superblock " + index / superblock;
            case SUPERBLOCKS ->
                "the ones before superblock " + index + ", which starts at position " + index * superblock;
            case BLOCKS ->
                "the ones of superblock " + index * block / superblock + " before block " + index
                        + ", which starts at position " + index * block;
            default ->
                "sample " + index + " of the positions of the "
                        + (position.array().equals(BitmapArrays.samplesOf(true)) ? "ones" : "zeros");
        };
    }

    /** The positions that one of an array's counters stands over. */
    static int strideOf(String array, Instance right) {
        return right.structure()
                .layout()
                .array(array)
                .flatMap(StoredArray::over)
                .orElseThrow()
                .stride();
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        if (!hasDirectory) {
            return Stream.empty();
        }
        long length = right.get(B).length();
        Stream<Slip> sizes = sizesGiving(theirs.get(BLOCKS).length(), length, strideOf(BLOCKS, instance), 1)
                .flatMap(block -> theirs.get(SUPERBLOCKS).length() == 0
                        ? IntStream.iterate(block, size -> size <= LONGEST_BLOCK_TRIED, size -> 2 * size)
                                .mapToObj(size -> List.of(block, size))
                        : sizesGiving(theirs.get(SUPERBLOCKS).length(), length, strideOf(SUPERBLOCKS, instance), block)
                                .map(size -> List.of(block, size)))
                .map(pair -> pair.get(0) == strideOf(BLOCKS, instance)
                        ? builtWith(instance, "superblock", "" + pair.get(1), "block", "" + pair.get(0))
                        : builtWith(instance, "block", "" + pair.get(0), "superblock", "" + pair.get(1)));
        return Stream.concat(
                new Counters(right, strideOf(BLOCKS, instance), strideOf(SUPERBLOCKS, instance)).slips(), sizes);
    }

    /** The multiples of a unit that cut a length into so many stretches: the expected size, powers of two, and then others. */
    static Stream<Integer> sizesGiving(long stretches, long length, int expected, int unit) {
        return Stream.of(
                        IntStream.of(expected),
                        IntStream.iterate(unit, size -> size <= LONGEST_BLOCK_TRIED, size -> 2 * size),
                        IntStream.iterate(unit, size -> size <= LONGEST_BLOCK_TRIED, size -> size + unit))
                .flatMap(IntStream::boxed)
                .filter(size -> size % unit == 0
                        && (stretches == 0 ? size == expected : (length + size - 1) / size == stretches))
                .distinct()
                .limit(stretches == 0 ? 1 : MOST_SIZES_TRIED);
    }

    /** The directories that go wrong in the usual ways. */
    private record Counters(ArraySet right, int block, int superblock) {
        /** Gives the counter of the stretch from {@code start} to before {@code end}, which should count from {@code origin}. */
        private interface Rule {
            long count(LongBinaryOperator onesBetween, long origin, long start, long end);
        }

        Stream<Slip> slips() {
            Rule before = (ones, origin, start, end) -> ones.applyAsLong(origin, start);
            LongUnaryOperator exact = size -> (length() + size - 1) / size;
            return Stream.of(
                            slips(
                                    "inclusive-counters",
                                    "count the ones up to the end of their own stretch, but should count those before it.",
                                    (ones, origin, start, end) -> ones.applyAsLong(origin, end),
                                    exact),
                            slips(
                                    "absolute-blocks",
                                    "count from the start of the bitmap, but should start again with each superblock.",
                                    (ones, origin, start, end) -> ones.applyAsLong(0, start),
                                    exact),
                            slips(
                                    "unsummed-counters",
                                    "count only the ones of their own stretch, but should count those before it.",
                                    (ones, origin, start, end) -> ones.applyAsLong(start, end),
                                    exact),
                            slips(
                                    "first-bit-counted",
                                    "also count the first bit of their own stretch, as a rank at that position would.",
                                    (ones, origin, start, end) -> ones.applyAsLong(origin, start + 1),
                                    exact),
                            slips(
                                    "closing-counter",
                                    "are right, but one more follows for the end of the bitmap.",
                                    before,
                                    size -> exact.applyAsLong(size) + 1),
                            slips(
                                    "closing-counter",
                                    "are right, but one more follows where the bitmap ends with a whole stretch.",
                                    before,
                                    size -> length() / size + 1),
                            slips(
                                    "missing-counter",
                                    "lack the one for the last stretch, which is not full.",
                                    before,
                                    size -> length() / size))
                    .flatMap(slips -> slips);
        }

        /** A mistake may be in one level of counters, or in both. */
        private Stream<Slip> slips(String id, String explanation, Rule rule, LongUnaryOperator count) {
            return Stream.of(List.of(BLOCKS), List.of(SUPERBLOCKS), List.of(SUPERBLOCKS, BLOCKS))
                    .map(names -> new Slip(id, "The counters of " + Words.listed(names) + " " + explanation, () -> {
                        BitVector bits = right.get(B).toBitVector();
                        LongUnaryOperator upTo = end -> end == 0 ? 0 : bits.rank1(Math.min(end, length()) - 1);
                        ArraySet arrays = right;
                        for (String name : names) {
                            int size = name.equals(BLOCKS) ? block : superblock;
                            arrays = arrays.with(
                                    name,
                                    DumpedArray.ofNumbers(
                                            count.applyAsLong(size),
                                            index -> rule.count(
                                                    (from, end) -> upTo.applyAsLong(end) - upTo.applyAsLong(from),
                                                    name.equals(BLOCKS) ? index * size / superblock * superblock : 0,
                                                    index * size,
                                                    (index + 1) * size)));
                        }
                        return arrays;
                    }));
        }

        private long length() {
            return right.get(B).length();
        }
    }
}
