package org.relscope.internal.core.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.relscope.internal.core.layout.Symbols;

class BitsTest {
    @Provide
    Arbitrary<Integer> awkwardLengths() {
        return Arbitraries.of(
                0, 1, 7, 8, 9, 31, 32, 33, 63, 64, 65, 255, 256, 257, 511, 512, 513, 65_535, 65_536, 65_537, 140_000);
    }

    @Provide
    Arbitrary<Double> densities() {
        return Arbitraries.of(0.0, 0.001, 0.5, 1.0);
    }

    @Property(seed = "1")
    void rankAndSelectAgreeWithAScan(@ForAll("awkwardLengths") int length, @ForAll("densities") double density) {
        Random random = new Random(length);
        BitString.Builder bits = new BitString.Builder();
        IntStream.range(0, length).forEach(position -> bits.add(random.nextDouble() < density));
        BitVector vector = new BitVector(bits.build());

        long[] seen = new long[2];
        for (long position = 0; position < length; position++) {
            boolean bit = vector.get(position);
            long j = ++seen[bit ? 1 : 0];
            if (vector.rank(true, position) != seen[1]
                    || vector.rank(false, position) != seen[0]
                    || vector.select(bit, j) != position) {
                throw new AssertionError("rank or select is wrong at position " + position);
            }
        }
        assertThat(new long[] {vector.count(false), vector.count(true)}).isEqualTo(seen);
        assertThatThrownBy(() -> vector.select(true, seen[1] + 1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> vector.rank(true, length)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Property(seed = "2")
    void directAccessCodesReturnEveryValue(@ForAll long seed) {
        Random random = new Random(seed);
        long[] values = LongStream.generate(() -> random.nextLong() >>> (64 - (1 << random.nextInt(6))))
                .limit(random.nextInt(400))
                .toArray();
        DirectAccessCodes codes = new DirectAccessCodes(values);
        assertThat(LongStream.range(0, values.length)
                        .map(index -> codes.get(index, DirectAccessCodes.Listener.NONE))
                        .toArray())
                .isEqualTo(values);
    }

    @Example
    void etdcGivesTheCodewordsOfThePaper() {
        assertThat(IntStream.range(0, 7).mapToObj(new Etdc(2)::text))
                .containsExactly("10", "11", "00 10", "00 11", "01 10", "01 11", "00 00 10");
        assertThat(IntStream.of(127, 128, 128 + 128 * 128 - 1, 128 + 128 * 128).map(new Etdc(8)::length))
                .containsExactly(8, 16, 16, 24);
    }

    @Property(seed = "3")
    void etdcDecodesWhatItEncodes(
            @ForAll @IntRange(max = 1 << 30) int number, @ForAll @IntRange(min = 1, max = 3) int chunkShift) {
        Etdc etdc = new Etdc(1 << chunkShift);
        assertThat(etdc.decode(etdc.encode(number))).isEqualTo(number);
        assertThat(etdc.encode(number) & etdc.flagMask()).isEqualTo(1L << (etdc.length(number) - etdc.chunkBits()));
    }

    @Property(seed = "11", tries = 40)
    void symbolVectorsRankSelectAndFindMinimaAsAScanDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int alphabet = 2 + random.nextInt(15);
        int length = 1 + random.nextInt(new int[] {70, 600, 5000, 140_000}[random.nextInt(4)]);
        // Small symbols are rare, or every long range would have the same minimum.
        int[] symbols = IntStream.range(0, length)
                .map(i -> alphabet - 1 - (random.nextInt(300) == 0 ? random.nextInt(alphabet) : random.nextInt(2)))
                .toArray();
        SymbolVector.Builder builder = new SymbolVector.Builder(alphabet, length);
        Arrays.stream(symbols).forEach(builder::add);
        SymbolVector vector = builder.build();
        RangeMinimum minimum = new RangeMinimum(vector);
        for (int i = 0; i < 40; i++) {
            int low = random.nextInt(alphabet);
            Symbols sought = Symbols.between(low, low + random.nextInt(alphabet - low));
            int from = random.nextInt(length);
            int end = from + 1 + random.nextInt(length - from);
            long count = Arrays.stream(symbols, 0, end).filter(sought::contains).count();
            assertThat(vector.symbolAt(from)).isEqualTo(symbols[from]);
            assertThat(vector.countBefore(sought, end)).isEqualTo(count);
            assertThat(minimum.least(from, end))
                    .isEqualTo(Arrays.stream(symbols, from, end).min().orElseThrow());
            if (sought.contains(symbols[end - 1])) {
                assertThat(vector.select(sought, count, 0, length)).isEqualTo(end - 1);
            }
        }
    }

    @Property(seed = "12", tries = 30)
    void countsTheOnesThroughEachWord(@ForAll long seed) {
        Random random = new Random(seed);
        BitString.Builder bits = new BitString.Builder();
        random.ints(1 + random.nextInt(1 << random.nextInt(18)), 0, 2).forEach(bit -> bits.add(bit, 1));
        BitVector vector = new BitVector(bits.build());
        long ones = 0;
        for (int word = 0; word < vector.run().end / Long.SIZE; word++) {
            ones += Long.bitCount(vector.read((long) word * Long.SIZE, Long.SIZE));
            assertThat(vector.run().onesThrough(word)).isEqualTo(ones);
        }
    }

    @Property(seed = "19", tries = 40)
    void aCompressedBitmapAgreesWithAPlainOne(@ForAll long seed) {
        Random random = new Random(seed);
        BitString.Builder builder = new BitString.Builder();
        double density = 0;
        for (int i = random.nextInt(random.nextBoolean() ? 300 : 7000); i > 0; i--) {
            density = random.nextInt(150) == 0 ? new double[] {0, 0.03, 0.5, 1}[random.nextInt(4)] : density;
            builder.add(random.nextDouble() < density);
        }
        Bitmap plain = new BitVector(builder.build());
        Bitmap compressed = new RrrBitmap(builder.build());
        for (long position = 0; position < plain.length(); position += 1 + random.nextInt(9)) {
            int count = (int) Math.min(plain.length() - position, 1 + random.nextInt(64));
            boolean bit = plain.get(position);
            assertThat(compressed.read(position, count)).isEqualTo(plain.read(position, count));
            assertThat(compressed.rank(bit, position)).isEqualTo(plain.rank(bit, position));
            assertThat(compressed.select(bit, plain.rank(bit, position))).isEqualTo(position);
        }
    }

    @Property(seed = "20", tries = 30)
    void eliasFanoGivesItsNumbersBack(@ForAll long seed) {
        Random random = new Random(seed);
        long[] values = random.longs(1 + random.nextInt(300), 0, 1L << random.nextInt(40))
                .sorted()
                .toArray();
        assertThat(LongStream.range(0, values.length)
                        .map(new EliasFano(values)::get)
                        .toArray())
                .isEqualTo(values);
    }
}
