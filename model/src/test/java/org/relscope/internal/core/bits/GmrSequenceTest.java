package org.relscope.internal.core.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.LongList;

class GmrSequenceTest {
    @Property(seed = "1", tries = 60)
    void accessRankAndSelectAgreeWithAScanAndTheirStagesAddUp(@ForAll long seed) {
        Random random = new Random(seed);
        int alphabet = 1 + random.nextInt(1 << random.nextInt(14));
        int[] symbols = new int[random.nextInt(1 << random.nextInt(15))];
        // Stretches of one common symbol give long runs, and long gaps in A and X.
        int share = 0;
        for (int i = 0; i < symbols.length; i++) {
            share = random.nextInt(400) == 0 ? random.nextInt(3) : share;
            symbols[i] = random.nextInt(2) < share ? alphabet / 2 : random.nextInt(alphabet);
        }
        GmrSequence sequence = new GmrSequence(symbols.clone(), alphabet);

        long[] seen = new long[alphabet];
        for (int position = 0; position < symbols.length; position++) {
            Symbols own = Symbols.between(symbols[position], symbols[position]);
            long j = ++seen[symbols[position]];
            int other = position % 2 == 0 ? alphabet / 2 : random.nextInt(alphabet);
            Symbols sought = Symbols.between(other, other);
            if (sequence.symbolAt(position) != symbols[position]
                    || sequence.select(own, j, 0, symbols.length) != position
                    || sequence.countBefore(sought, position + 1) != seen[other]) {
                throw new AssertionError("wrong at position " + position);
            }
            if (position % 97 == 0) {
                assertThat(new Lookup("", sequence.explainRank(sought, position, Numbering.FROM_ZERO)).total())
                        .isEqualTo(seen[other]);
                assertThat(new Lookup("", sequence.explainSelect(own, j, Numbering.FROM_ZERO)).total())
                        .isEqualTo(j);
            }
        }
        LongList found = new LongList();
        sequence.selectMany(alphabet / 2, 1, seen[alphabet / 2], found::add);
        assertThat(found.toArray())
                .isEqualTo(LongStream.range(0, symbols.length)
                        .filter(position -> symbols[(int) position] == alphabet / 2)
                        .toArray());
    }

    @Example
    void aRankInTheLongestRunTakesFewerWalksThanABinarySearchWould() {
        GmrSequence sequence = new GmrSequence(new int[1 << 16], 1 << 16);

        List<Lookup.Stage> stages =
                new Lookup("", sequence.explainRank(Symbols.between(0, 0), 40_000, Numbering.FROM_ZERO)).stages();

        assertThat(stages)
                .extracting(Lookup.Stage::name)
                .containsExactly("Chunks", "Run", "Prefixes", "Cycle", "Search");
        assertThat(((Lookup.Values) stages.get(4).part()).entries()).hasSizeLessThanOrEqualTo(10);
    }

    @Example
    void anInverseTakesAtMostThirteenStepsAndAShortcut() {
        int length = 1 << 10;
        Permutation rotation = new Permutation(
                IntStream.range(0, length).map(i -> (i + 1) % length).toArray(), 10);

        for (int image = 0; image < length; image++) {
            int[] moves = {0};
            assertThat(rotation.inverse(image, (from, to, isShortcut) -> moves[0]++))
                    .isEqualTo((image + length - 1) % length);
            assertThat(moves[0]).isLessThanOrEqualTo(14);
        }
    }

    @Property(seed = "2", tries = 40)
    void sampledSelectCrossesLongGaps(@ForAll long seed) {
        Random random = new Random(seed);
        BitString.Builder builder = new BitString.Builder();
        double density = 0.5;
        for (int i = random.nextInt(1 << random.nextInt(16)); i > 0; i--) {
            density = random.nextInt(1500) == 0 ? new double[] {0, 0.01, 0.5, 0.99, 1}[random.nextInt(5)] : density;
            builder.add(random.nextDouble() < density);
        }
        Bitmap bits = new QuickSelectBitmap(builder.build());

        for (long position = 0; position < bits.length(); position += 1 + random.nextInt(20)) {
            boolean bit = bits.get(position);
            long j = bits.rank(bit, position);
            assertThat(bits.select(bit, j)).isEqualTo(position);
            if (position % 16 == 0) {
                assertThat(new Lookup("", bits.explainSelect(Symbols.bit(bit), j, Numbering.FROM_ZERO)).total())
                        .isEqualTo(j);
            }
        }
    }
}
