package org.relscope.internal.structures.bitmaps.notation;

import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.B;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.HIGH;
import static org.relscope.internal.structures.bitmaps.steps.BitmapArrays.LOW;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;

/** Dumps of an Elias-Fano bitmap: its high and low bits and, if the program prints them, the bits themselves. */
public record EliasFanoNotation() implements SequenceNotation {
    @Override
    public Optional<String> arrayNamed(String word) {
        return PlainNotation.bitmapNamed(word)
                .or(() -> Optional.of(HIGH).filter(name -> word.matches("H|(?i:(?:high|upper)(?:s|_?bits)?)")))
                .or(() -> Optional.of(LOW).filter(name -> word.matches("L|(?i:(?:low|lower)(?:s|_?bits)?)")));
    }

    @Override
    public boolean isBitmap(String array) {
        return !array.equals(LOW);
    }

    @Override
    public Set<String> optionalArrays() {
        return Set.of(B);
    }

    @Override
    public String convention() {
        return "With n bits and m ones, low has the last ⌊lg(n / m)⌋ bits of each one's position, as a number. The rest of the position is its bucket."
                + " For each bucket in turn, high has a 1 for each of its ones, and then a 0.";
    }

    private static int lowWidth(long length, long ones) {
        return Bits.widthOf(length / Math.max(1, ones)) - 1;
    }

    private static int lowWidthOf(Instance right) {
        return lowWidth(right.relation().columns(), right.relation().pairs());
    }

    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        DumpedArray high = arrays.get(HIGH);
        int width = lowWidth(length, high.ones(0, high.length()));
        BitSet ones = new BitSet();
        for (long at = 0, count = 0; at < high.length(); at++) {
            if (high.isSet(at)) {
                long position = ((at - count) << width) + (arrays.get(LOW).get(count++) & (1L << width) - 1);
                ones.set((int) Math.min(length, position));
            }
        }
        return Optional.of(Sequence.of(alphabet, length, position -> ones.get(position) ? 1 : 0));
    }

    @Override
    public String placeOf(Position position, Instance right) {
        long index = position.index();
        int width = lowWidthOf(right);
        if (position.array().equals(B)) {
            return "position " + index + ", in bucket " + (index >> width);
        }
        if (position.array().equals(LOW)) {
            return "the " + Words.count(width, "low bit") + " of the " + Words.ordinal(index + 1) + " one";
        }
        DumpedArray high = DumpedArray.of(right.structure().layout().array(HIGH).orElseThrow());
        long ones = high.ones(0, index);
        return (high.isSet(index) ? "the " + Words.ordinal(ones + 1) + " one, in bucket " : "the 0 that closes bucket ")
                + (index - ones) + ", which starts at position " + ((index - ones) << width);
    }

    /** The low bits in binary, the highest first, whether apart or run together. */
    @Override
    public Optional<DumpedArray> inOtherForm(String array, List<String> tokens, Instance right) {
        String bits = String.join("", tokens);
        int width = lowWidthOf(right);
        return array.equals(LOW)
                        && width > 1
                        && bits.matches("[01]+")
                        && bits.length() == width * right.relation().pairs()
                ? Optional.of(DumpedArray.ofNumbers(
                        bits.length() / width,
                        index -> Long.parseLong(bits, (int) index * width, (int) (index + 1) * width, 2)))
                : Optional.empty();
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        DumpedArray high = right.get(HIGH);
        int width = lowWidthOf(instance);
        Stream<Slip> ofHigh = Stream.of(
                new Slip(
                        "open-buckets",
                        "The arrays are right, but high ends at its last 1. Every bucket should be closed by a 0.",
                        () -> right.with(HIGH, high.slice(0, high.significantLength(), 0))),
                new Slip(
                        "inverted-unary",
                        "In high, a 0 stands for a one and a 1 closes a bucket. It should be the other way round.",
                        () -> right.with(HIGH, high.inverted())));
        return Stream.concat(
                ofHigh,
                IntStream.of(width + 1, width - 1)
                        .filter(other -> other >= 0)
                        .mapToObj(other -> new Slip(
                                "wrong-low-width",
                                "Each position is split with " + Words.count(other, "low bit") + ", but ⌊lg(n / m)⌋ is "
                                        + width + ".",
                                () -> split(right, other))));
    }

    private static ArraySet split(ArraySet right, int width) {
        DumpedArray bitmap = right.get(B);
        long[] positions =
                LongStream.range(0, bitmap.length()).filter(bitmap::isSet).toArray();
        BitString.Builder high = new BitString.Builder();
        high.addZeros(positions.length + ((bitmap.length() - 1) >> width) + 1);
        for (int one = 0; one < positions.length; one++) {
            high.set((positions[one] >> width) + one);
        }
        return right.with(HIGH, DumpedArray.of(high.build(), 0))
                .with(
                        LOW,
                        DumpedArray.ofNumbers(
                                width == 0 ? 0 : positions.length, one -> positions[(int) one] & (1L << width) - 1));
    }
}
