package org.relscope.internal.structures.bitmaps.notation;

import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.B;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.CLASSES;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.COUNTS;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.OFFSETS;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.POINTERS;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.RrrBitmap;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;

/** Dumps of an RRR bitmap: its classes and offsets and, if the program prints them, its samples and the bits themselves. */
public record RrrNotation() implements SequenceNotation {
    @Override
    public Optional<String> arrayNamed(String word) {
        return PlainNotation.bitmapNamed(word)
                .or(() -> Stream.of(CLASSES, OFFSETS, COUNTS, POINTERS)
                        .filter(word::equalsIgnoreCase)
                        .findFirst());
    }

    @Override
    public boolean isBitmap(String array) {
        return array.equals(B) || array.equals(OFFSETS);
    }

    @Override
    public Set<String> optionalArrays() {
        return Set.of(B, COUNTS, POINTERS);
    }

    @Override
    public String convention() {
        return "A block's class is its number of ones, and its offset is its place, from 0, among the blocks of that class in lexicographic order."
                + " The last block is filled with zeros. An offset takes just the bits that its class needs, the lowest first.";
    }

    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        Code code = new Code(
                spec.number(spec.type().parameter("block").orElseThrow()).orElse(RrrBitmap.usualBlock(length)));
        BitSet ones = new BitSet();
        long pointer = 0;
        for (long start = 0; start < length; start += code.block) {
            int count =
                    (int) Math.max(0, Math.min(code.block, arrays.get(CLASSES).get(start / code.block)));
            long word = code.decode(count, arrays.get(OFFSETS).read(pointer, code.width(count)));
            pointer += code.width(count);
            for (; word != 0 && start + Long.numberOfTrailingZeros(word) < length; word &= word - 1) {
                ones.set((int) start + Long.numberOfTrailingZeros(word));
            }
        }
        return Optional.of(Sequence.of(alphabet, length, position -> ones.get(position) ? 1 : 0));
    }

    @Override
    public String placeOf(Position position, Instance right) {
        long index = position.index();
        Code code = codeOf(right);
        long sampled = index * PlainNotation.strideOf(COUNTS, right) / code.block;
        return switch (position.array()) {
            case B -> "position " + index + ", in block " + index / code.block;
            case CLASSES -> "the class of block " + index + ", which starts at position " + index * code.block;
            case COUNTS -> "the ones before sample " + index + ", which starts at block " + sampled;
            case POINTERS -> "the bits of offsets before sample " + index + ", which starts at block " + sampled;
            default -> placeInOffsets(index, code, arrayOf(CLASSES, right), arrayOf(OFFSETS, right));
        };
    }

    private static String placeInOffsets(long index, Code code, DumpedArray classes, DumpedArray offsets) {
        long block = 0;
        long start = 0;
        while (start + code.width(classes.get(block)) <= index) {
            start += code.width(classes.get(block++));
        }
        return "bit " + (index - start) + " of the offset of block " + block + ", which has class " + classes.get(block)
                + " and offset " + offsets.read(start, code.width(classes.get(block)));
    }

    /** A number for each block's offset. */
    @Override
    public Optional<DumpedArray> inOtherForm(String array, List<String> tokens, Instance right) {
        DumpedArray classes = arrayOf(CLASSES, right);
        Code code = codeOf(right);
        boolean fits = array.equals(OFFSETS)
                && tokens.size() == classes.length()
                && IntStream.range(0, tokens.size())
                        .allMatch(block -> tokens.get(block).matches("0|[1-9][0-9]{0,17}")
                                && Long.parseLong(tokens.get(block)) >>> code.width(classes.get(block)) == 0);
        return fits
                ? Optional.of(code.packed(classes, block -> Long.parseLong(tokens.get((int) block))))
                : Optional.empty();
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        Code code = codeOf(instance);
        DumpedArray classes = right.get(CLASSES);
        LongUnaryOperator word = block -> right.get(B).read(block * code.block, code.block);
        return Stream.concat(
                Stream.of(
                        new Slip(
                                "bit-order",
                                "Each offset is written with its highest bit first, but should start with its lowest.",
                                () -> right.with(
                                        OFFSETS,
                                        code.packed(
                                                classes,
                                                block -> reversed(
                                                        code.encode(word.applyAsLong(block)),
                                                        code.width(classes.get(block)))))),
                        new Slip(
                                "offset-order",
                                "The blocks of a class are ordered as numbers whose lowest bit is the first position. They should be in lexicographic order, in which the first position counts most.",
                                () -> right.with(
                                        OFFSETS,
                                        code.packed(
                                                classes,
                                                block -> code.encode(reversed(word.applyAsLong(block), code.block)))))),
                PlainNotation.sizesGiving(
                                theirs.get(CLASSES).length(), right.get(B).length(), code.block, 1)
                        .filter(block -> block <= RrrBitmap.BLOCK)
                        .map(block -> builtWith(instance, "block", "" + block)));
    }

    private static long reversed(long bits, int width) {
        return Long.reverse(bits) >>> (Long.SIZE - width);
    }

    private static Code codeOf(Instance right) {
        return new Code(PlainNotation.strideOf(CLASSES, right));
    }

    private static DumpedArray arrayOf(String name, Instance right) {
        return DumpedArray.of(right.structure().layout().array(name).orElseThrow());
    }

    /** The numbering of the blocks of one size. Unlike the structure's own, it takes any offset. */
    private record Code(int block) {
        int width(long count) {
            return Long.SIZE - Long.numberOfLeadingZeros(RrrBitmap.binomial(block, (int) count) - 1);
        }

        long encode(long word) {
            long offset = 0;
            for (long rest = word; rest != 0; rest &= rest - 1) {
                offset += RrrBitmap.binomial(block - 1 - Long.numberOfTrailingZeros(rest), Long.bitCount(rest));
            }
            return offset;
        }

        long decode(int count, long offset) {
            long word = 0;
            long rest = offset;
            for (int bit = 0; bit < block && Long.bitCount(word) < count; bit++) {
                long withZero = RrrBitmap.binomial(block - 1 - bit, count - Long.bitCount(word));
                if (rest >= withZero) {
                    rest -= withZero;
                    word |= 1L << bit;
                }
            }
            return word;
        }

        DumpedArray packed(DumpedArray classes, LongUnaryOperator offsetOf) {
            BitString.Builder bits = new BitString.Builder();
            LongStream.range(0, classes.length())
                    .filter(each -> width(classes.get(each)) > 0)
                    .forEach(each -> bits.add(offsetOf.applyAsLong(each), width(classes.get(each))));
            return DumpedArray.of(bits.build(), 0);
        }
    }
}
