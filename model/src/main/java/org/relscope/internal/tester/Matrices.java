package org.relscope.internal.tester;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The matrices that a program is tried on: the awkward ones first, and then random ones that grow. */
final class Matrices {
    /** A program may well keep the whole matrix, and count its ranks bit by bit. */
    private static final int LARGEST_SIDE = 130;

    private static final int MOST_SCATTERED_PAIRS = 600;

    private Matrices() {}

    static Stream<Relation> of(TestPlan plan, Random random) {
        int k = plan.spec()
                .type()
                .notation()
                .flatMap(Notation::arity)
                .map(arity -> plan.spec().numbers(arity.parameter()).get(0))
                .orElse(2);
        List<Relation> awkward = awkward(k);
        int others = Math.max(1, plan.cases() - awkward.size());
        return Stream.concat(
                        awkward.stream(),
                        IntStream.rangeClosed(1, others)
                                .mapToObj(number -> random(random, 6 + (LARGEST_SIDE - 6) * number / others)))
                .limit(plan.cases());
    }

    private static List<Relation> awkward(int k) {
        int square = Math.min(k * k, LARGEST_SIDE / 2);
        int odd = square + 1;
        return List.of(
                Relation.empty(square, square),
                where(square, square, (row, column) -> row == 0 && column == 1),
                where(square, square, (row, column) -> row == square - 1 && column == square - 1),
                where(k, k, (row, column) -> true),
                where(square, square, (row, column) -> true),
                where(3, 7, (row, column) -> (row + 2 * column) % 5 == 1),
                where(7, 3, (row, column) -> (row + 2 * column) % 5 == 1),
                where(odd, odd, (row, column) -> row == odd - 1 && column == odd - 1),
                where(odd, odd, (row, column) -> row == odd - 1),
                where(odd, odd, (row, column) -> column == odd - 1),
                where(odd, odd, (row, column) -> true),
                where(1, 1, (row, column) -> true),
                Relation.empty(1, 1),
                where(1, 9, (row, column) -> column % 4 != 1),
                where(9, 1, (row, column) -> row % 4 != 1),
                Relation.empty(3, 11),
                where(16, 16, (row, column) -> row.equals(column)),
                where(17, 17, (row, column) -> row % 16 == 0 && column % 16 == 0),
                where(16, 16, (row, column) -> row < 8 || (row + column) % 7 == 0),
                telling(),
                where(33, 33, (row, column) -> (row + column) % 2 == 0),
                where(64, 64, (row, column) -> row == 63 || column == 63));
    }

    /** Irregular and deep enough that no two of the usual mistakes give the same arrays. */
    static Relation telling() {
        return where(
                23, 27, (row, column) -> (row * row * 7 + column * column * 3 + row * column + 5 * column) % 17 == 3);
    }

    /** Scattered pairs, with at times a solid block and a copy of a part, which other structures treat specially. */
    private static Relation random(Random random, int largestSide) {
        int rows = largestSide / 2 + random.nextInt(largestSide / 2 + 1);
        int columns = random.nextBoolean() ? rows : 1 + random.nextInt(largestSide);
        Set<Long> pairs = new HashSet<>();
        int most = Math.min(MOST_SCATTERED_PAIRS, rows * columns / 2) >> random.nextInt(5);
        for (int left = 1 + random.nextInt(most + 1); left > 0; left--) {
            pairs.add(PairKeys.of(random.nextInt(rows), random.nextInt(columns)));
        }
        Region solid = random.nextInt(3) == 0
                ? Region.square(random.nextInt(rows), random.nextInt(columns), 2 + random.nextInt(11))
                : Region.cell(rows, columns);
        int period = random.nextInt(4) == 0 ? 4 + random.nextInt(13) : LARGEST_SIDE;
        return where(
                rows,
                columns,
                (row, column) -> pairs.contains(PairKeys.of(row % period, column % period))
                        || solid.contains(Region.cell(row, column)));
    }

    private static Relation where(int rows, int columns, BiPredicate<Integer, Integer> isPair) {
        Relation.Builder matrix = Relation.builder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (isPair.test(row, column)) {
                    matrix.add(row, column);
                }
            }
        }
        return matrix.build(rows, columns);
    }
}
