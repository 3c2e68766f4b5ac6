package org.relscope.internal.structures.k2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Relations large enough for several tasks, passes and blocks, which those of the contract suite are not. */
class K2BuilderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2       | 3000
        2       | 2147483647
        3       | 2147483647
        4,3,2   | 70000
        16      | 2147483647
        """)
    void sortsThePairsAsTheTreeHasThem(String ks, int side) {
        Relation relation = clustered(side);
        Subdivision subdivision = Subdivision.covering(
                side, Arrays.stream(ks.split(",")).map(Integer::valueOf).toList(), OptionalInt.empty());
        long[] keys = K2Builder.inTreeOrder(relation, subdivision, Progress.NONE);
        assertThat(Arrays.stream(keys).sorted().toArray()).isEqualTo(Keys.of(relation));
        for (int i = 1; i < keys.length; i++) {
            int order = 0;
            for (int level = 1; order == 0; level++) {
                order = subdivision.child(level, PairKeys.row(keys[i]), PairKeys.column(keys[i]))
                        - subdivision.child(level, PairKeys.row(keys[i - 1]), PairKeys.column(keys[i - 1]));
            }
            assertThat(order).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        k2                  | 2147483647
        k2 k=4,3,2          | 70000
        k2ones              | 3000
        dk2                 | 2147483647
        dk2 leaf=4          | 3000
        dk2 k=4,2 sample=32 | 3000
        """)
    void theLinesOfALargeTreeAreThoseOfItsRelation(String spec, int side) {
        Relation relation = clustered(side);
        Structure structure = Fixtures.instance(relation, spec).structure();
        long[] keys = Keys.of(relation);
        for (int i = keys.length - 1; i >= 0; i -= 499) {
            int row = PairKeys.row(keys[i]);
            int column = PairKeys.column(keys[i]);
            List<Integer> expected = new ArrayList<>();
            relation.forEachIn(new Region(row, row, 0, side), (same, other) -> expected.add(other));
            relation.forEachIn(new Region(0, side, column, column), (other, same) -> expected.add(other));
            List<Integer> found = new ArrayList<>();
            structure.neighbours(Axis.ROWS, row, found::add, Probe.NONE);
            structure.neighbours(Axis.COLUMNS, column, found::add, Probe.NONE);
            assertThat(found).isEqualTo(expected);
        }
    }

    /** Clusters of all densities, from full blocks to scattered pairs. The first lies in the last corner. */
    private static Relation clustered(int side) {
        Random random = new Random(side);
        Relation.Builder pairs = Relation.builder();
        for (int cluster = 0; cluster < 40; cluster++) {
            int width = Math.min(side - 1, 16 << random.nextInt(12));
            int top = cluster == 0 ? side - width : random.nextInt(side - width);
            int left = cluster == 0 ? top : random.nextInt(side - width);
            for (int pair = 0; pair < 2500; pair++) {
                pairs.add(top + random.nextInt(width), left + random.nextInt(width));
            }
        }
        return pairs.build(side, side);
    }
}
