package org.relscope.internal.algebra.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.testing.Fixtures.pairs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

class GeneratorTest {
    @Property(seed = "1")
    void everyModelGivesExactlyThePairsAskedForAndRepeatsWithItsSeed(@ForAll long seed, @ForAll Generator model) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(40);
        int wanted =
                random.nextInt(4) == 0 ? nodes * nodes : random.nextInt(nodes * nodes / (1 + random.nextInt(20)) + 1);
        Relation relation = model.generate(nodes, wanted, seed, Progress.NONE);
        assertThat(relation.pairs()).isEqualTo(wanted);
        assertThat(pairs(model.generate(nodes, wanted, seed, Progress.NONE))).isEqualTo(pairs(relation));
    }

    @Example
    void eachModelHasTheRegularityOfItsName() {
        long random = bits(Generator.RANDOM, "k2");
        assertThat(bits(Generator.SMALLWORLD, "k2")).isLessThan(random * 2 / 3);
        assertThat(bits(Generator.CLUSTERED, "k2")).isLessThan(random / 3);
        assertThat(bits(Generator.REPETITIVE, "bt2d")).isLessThan(bits(Generator.REPETITIVE, "k2") * 3 / 4);
        long[] inDegrees = new long[4096];
        generate(Generator.BARABASI).forEach((row, column) -> inDegrees[column]++);
        assertThat(Arrays.stream(inDegrees).max().orElseThrow()).isGreaterThan(100);
        assertThat(Generator.CLUSTERED
                        .generate(2_000_000_000, 100, 1, Progress.NONE)
                        .pairs())
                .isEqualTo(100);
    }

    private static Relation generate(Generator model) {
        return model.generate(4096, 20_000, 1, Progress.NONE);
    }

    private static long bits(Generator model, String structure) {
        return Fixtures.instance(generate(model), structure)
                .structure()
                .layout()
                .dataBits();
    }

    @Property(seed = "2")
    void reorderingKeepsWhichLabelIsRelatedToWhich(@ForAll long seed, @ForAll Reordering order) {
        Relation plain = Fixtures.randomRelation(new Random(seed), 12);
        Labels names =
                Labels.of(IntStream.range(0, 12).mapToObj(index -> "n" + index).toList());
        Relation relation = plain.withLabels(names, names);
        assertThat(named(order.apply(relation, seed), order == Reordering.TRANSPOSED))
                .isEqualTo(named(relation, false));
    }

    @Example
    void breadthFirstUndoesMuchOfAShuffle() {
        Relation shuffled = Reordering.RANDOM.apply(Fixtures.sample("java-base"), 1);
        assertThat(Fixtures.instance(Reordering.BREADTH_FIRST.apply(shuffled, 1), "k2")
                        .structure()
                        .layout()
                        .dataBits())
                .isLessThan(
                        Fixtures.instance(shuffled, "k2").structure().layout().dataBits() * 4 / 5);
    }

    private static Set<String> named(Relation relation, boolean swapped) {
        Set<String> pairs = new HashSet<>();
        relation.forEach((row, column) -> {
            String from = relation.rowLabels().nameOf(row).orElseThrow();
            String to = relation.columnLabels().nameOf(column).orElseThrow();
            pairs.add(swapped ? to + ">" + from : from + ">" + to);
        });
        return pairs;
    }

    @Property(seed = "1", tries = 500)
    void aCopyWithPairsMovedLosesAPairAndGainsOne(@ForAll long seed) {
        Relation small = Fixtures.randomRelation(new Random(seed), 4);
        for (Relation given : List.of(small, Fixtures.grid("111000", "110001", "100010", "000000", "010010"))) {
            for (int oneIn : new int[] {3, 10}) {
                Set<Boolean> wereInGiven = new HashSet<>();
                given.forEachDifference(
                        Variations.withPairsMoved(given, oneIn),
                        (row, column) -> wereInGiven.add(given.contains(row, column)));
                assertThat(wereInGiven).hasSize(given.pairs() % ((long) given.rows() * given.columns()) == 0 ? 0 : 2);
            }
        }
    }
}
