package org.relscope.internal.tester;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;

/** The bitmaps and strings that a program is tried on: the awkward ones first, and then random ones that grow. */
final class SequenceCases {
    /** Words and blocks end at multiples of this. */
    static final int WORD = 64;

    /** A program may well count its ranks symbol by symbol. */
    private static final int LONGEST = 4200;

    private static final List<Integer> EDGES = List.of(64, 128, 192, 256, 320, 384, 448, 512, 768, 1024);

    /** Powers of two, their neighbours, and more than a byte holds. */
    private static final List<Integer> ALPHABETS = List.of(3, 2, 5, 4, 7, 8, 6, 9, 16, 17, 26, 33, 257);

    private final boolean areBitmaps;
    private final Random random;

    private SequenceCases(TestPlan plan, Random random) {
        areBitmaps = plan.spec().type().subject() == SubjectKind.BITMAP;
        this.random = random;
    }

    static Stream<SequenceCase> of(TestPlan plan, Random random) {
        SequenceCases cases = new SequenceCases(plan, random);
        List<SequenceCase> awkward = new SequenceCases(plan, new Random(0)).awkward();
        int others = Math.max(1, plan.cases() - awkward.size());
        return Stream.concat(
                        awkward.stream(),
                        IntStream.rangeClosed(1, others).mapToObj(number -> cases.any(LONGEST * number / others)))
                .limit(plan.cases());
    }

    /** Long and irregular enough that no two of the usual mistakes give the same output. */
    static List<SequenceCase> telling(TestPlan plan) {
        SequenceCases cases = new SequenceCases(plan, new Random(0));
        return List.of(
                cases.even(601, 11),
                cases.even(1100, 5),
                cases.where(
                        2077, 8, position -> position % 3 > 0 ? 1 : cases.random.nextInt(cases.areBitmaps ? 2 : 8)));
    }

    private List<SequenceCase> awkward() {
        List<SequenceCase> cases = new ArrayList<>(List.of(
                where(1, 2, position -> 1),
                where(1, 1, position -> 0),
                where(7, 1, position -> 0),
                where(7, 2, position -> 1),
                even(11, 5),
                where(12, 6, position -> areBitmaps ? position % 2 : position % 2 * 3 + 1)));
        for (int edge : EDGES) {
            for (int length = edge - 1; length <= edge + 1; length++) {
                cases.add(even(length, ALPHABETS.get(cases.size() % ALPHABETS.size())));
            }
        }
        cases.addAll(List.of(
                where(512, 2, position -> 0),
                where(512, 2, position -> 1),
                where(1025, 3, position -> 0),
                where(1025, 3, position -> areBitmaps ? 1 : 2),
                where(1025, 2, position -> position % 512 == 0 ? 1 : 0),
                where(1024, 2, position -> position % WORD == WORD - 1 ? 0 : 1),
                // Some programs have superblocks of 4,096 bits.
                even(4096 + 2 * WORD, 4)));
        return cases;
    }

    /** Even, skewed, in runs, or periodic with a few changes: the compressed structures treat each differently. */
    private SequenceCase any(int longest) {
        int near = longest / 2 + random.nextInt(longest / 2 + 1);
        int length = Math.max(1, random.nextBoolean() ? near : near / WORD * WORD + random.nextInt(3) - 1);
        int size = areBitmaps ? 2 : ALPHABETS.get(random.nextInt(ALPHABETS.size()));
        int[] pattern = random.ints(2 + random.nextInt(40), 0, size).toArray();
        int run = 1 + random.nextInt(300);
        int rarity = 4 << random.nextInt(7);
        IntUnaryOperator usual = List.<IntUnaryOperator>of(
                        position -> random.nextInt(size),
                        position -> pattern[0],
                        position -> pattern[position / run % pattern.length],
                        position -> pattern[position % pattern.length])
                .get(random.nextInt(4));
        return where(
                length,
                size,
                position -> random.nextInt(rarity) == 0 ? random.nextInt(size) : usual.applyAsInt(position));
    }

    private SequenceCase even(int length, int size) {
        return where(length, size, position -> random.nextInt(areBitmaps ? 2 : size));
    }

    private SequenceCase where(int length, int size, IntUnaryOperator symbolAt) {
        return SequenceCase.of(areBitmaps ? Alphabet.BITS : Alphabet.ofNumbers(size), length, symbolAt);
    }
}
