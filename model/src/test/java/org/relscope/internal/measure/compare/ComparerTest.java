package org.relscope.internal.measure.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class ComparerTest {
    /** A single pass of short rounds. */
    private static final Effort BRIEF = new Effort(1, 0, 0);

    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");

    private static Plan plan(Relation relation, String lines, TimedTask... tasks) {
        return Plan.of(
                relation, Arrays.stream(lines.split(";")).map(Setup::parse).toList(), List.of(tasks), BRIEF);
    }

    private static List<Measurement> measure(Plan plan) {
        return Comparer.run(plan, Progress.NONE, soFar -> {}).measurements();
    }

    private static List<Trial> sweep(String text, String lines) {
        return Sweep.parse(text).over(plan(EXAMPLE, lines), Progress.NONE).trials();
    }

    @Property(seed = "1", tries = 30)
    void theSplitsByArrayAndByLevelAddUpToTheSize(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Instance instance = Fixtures.randomInstance(random, type, Fixtures.randomRelation(random, 40));
            Layout layout = instance.structure().layout();
            Measurement measurement =
                    Measurement.of(Trial.of(Setup.of(instance.spec()), Subject.of(instance.relation())), layout);
            for (Map<?, Long> split : List.of(measurement.bitsByArray(), measurement.bitsByLevel())) {
                assertThat(split.values().stream().mapToLong(Long::longValue).sum())
                        .as(type.id())
                        .isEqualTo(layout.sizeBits());
            }
        }
    }

    @Example
    void aStructureThatDoesNotFitIsNotedAndTheRestGoOn() {
        Relation huge = Relation.builder().add(5, 1_999_999_999).build(2_000_000_000, 2_000_000_000);
        List<Measurement> measurements =
                measure(Plan.of(huge, Setup.usual(), TimedTask.usualFor(Relation.empty(1, 1)), BRIEF));
        assertThat(measurements)
                .filteredOn(Measurement::wasBuilt)
                .extracting(each -> each.trial().setup().line())
                .containsExactly("k2", "k2ones", "dk2", "bt2d");
        assertThat(measurements.get(3).note()).contains("needs at least");
    }

    @Example
    void theStudysRandomGraphTakesWithinThreePercentOfItsK2Tree() {
        Relation graph = Generator.RANDOM.generate(1_000_000, 2_240_877, 1, Progress.NONE);
        assertThat(Fixtures.instance(graph, "k2").structure().layout().sizeBits() / 8)
                .isLessThan(10_724_430L * 103 / 100);
    }

    @Example
    void everySizeIsToldBeforeAnyQueryIsTimed() {
        List<Comparison> news = new ArrayList<>();
        Comparer.run(plan(EXAMPLE, "k2;brwt;rice", TimedTask.CELL), Progress.NONE, news::add);
        assertThat(news)
                .anyMatch(soFar -> soFar.measurements().stream().allMatch(Measurement::wasBuilt)
                        && soFar.timed(TimedTask.CELL).isEmpty());
        assertThat(news.get(news.size() - 1).timed(TimedTask.CELL)).hasSize(3);
    }

    @Example
    void aPresentCellCostsARankOnEachLevelButTheLast() {
        List<Measurement> measured = measure(plan(EXAMPLE, "k2;k2 k=4", TimedTask.CELL_PRESENT));
        assertThat(measured)
                .extracting(each -> each.counts().get(TimedTask.CELL_PRESENT))
                .containsExactly(new Counts(3, 0, 4, 0, 4), new Counts(1, 0, 2, 0, 2));
    }

    @Example
    void updatesAreTimedOnEmptyAndFullMatricesAndLeaveTheStructureAlone() {
        for (Relation relation : List.of(
                Relation.empty(1, 1),
                Relation.empty(9, 5),
                Generator.RANDOM.generate(4, 16, 1, Progress.NONE),
                EXAMPLE)) {
            for (Measurement each :
                    measure(plan(relation, "k2;dk2;dk2 leaf=2 build=insertions", TimedTask.INSERT, TimedTask.DELETE))) {
                assertThat(each.timings()).containsOnlyKeys(TimedTask.INSERT, TimedTask.DELETE);
                assertThat(each.counts().values()).allMatch(counts -> counts.writes() >= 1);
            }
            DynamicStructure tree =
                    (DynamicStructure) Setup.parse("dk2 build=insertions").build(relation, Progress.NONE);
            new Workload(Subject.of(relation)).updates(TimedTask.DELETE, tree).time(50);
            Relation.Builder left = Relation.builder();
            tree.range(relation.bounds(), left::add, Probe.NONE);
            assertThat(Keys.of(left.build(relation.rows(), relation.columns()))).isEqualTo(Keys.of(relation));
        }
    }

    @Example
    void aTimeIsTheMedianOfTheFasterHalf() {
        Timing timing = Timing.of(List.of(900.0, 110.0, 500.0, 100.0, 120.0, 90.0));
        assertThat(timing).isEqualTo(new Timing(100, 90, 110, 6, 110, 90)).hasToString("100 ns ±10%");
    }

    @Example
    void onlyWhatNothingBeatsIsUnbeaten() {
        Plan plan = plan(EXAMPLE, "k2;k2 k=3;k2 k=4;k2 k=5", TimedTask.CELL);
        long[][] sizesAndTimes = {{10, 50}, {20, 50}, {30, 10}, {10, 60}};
        List<Measurement> made = IntStream.range(0, 4)
                .mapToObj(i -> new Measurement(
                        plan.trials().get(i),
                        sizesAndTimes[i][0],
                        Map.of(),
                        new TreeMap<>(),
                        Map.of(TimedTask.CELL, Timing.of(List.of((double) sizesAndTimes[i][1]))),
                        Map.of(),
                        ""))
                .toList();
        assertThat(new Comparison(plan, made).unbeaten(TimedTask.CELL)).containsExactly(made.get(0), made.get(2));
    }

    @Example
    void aSetUpIsReadBackFromItsLineAndAWrongOneIsRefused() {
        assertThat(Setup.parse(" dk2  build=insertions k = 4, 2 method=pairs").line())
                .isEqualTo("dk2 k=4,2 method=pairs build=insertions");
        Map.of(
                        "k2 build=insertions",
                        "static",
                        "dk2 sample=3",
                        "power of two",
                        "k2 method=rank",
                        "no method",
                        "k2 leaf",
                        "NAME=VALUE")
                .forEach((line, cause) ->
                        assertThatThrownBy(() -> Setup.parse(line)).hasMessageContaining(cause));
    }

    @Example
    void aSweptParameterMakesACurveAndLeavesOtherRowsAsTheyAre() {
        assertThat(sweep("k=2,4:2", "k2 k=3 leaf=2;brwt"))
                .extracting(trial -> trial.setup().line())
                .containsExactly("k2 leaf=2", "k2 k=4,2 leaf=2", "brwt");
        assertThat(sweep("method=rank,pairs", "k2;brwt"))
                .extracting(Trial::title)
                .containsExactly("k²-tree method=pairs", "BRWT method=rank", "BRWT method=pairs");
        Map.of(
                        "arity=2",
                        "no \"arity\" to sweep",
                        "k=2,99",
                        "from 2 to 16",
                        "nodes=11",
                        "from 1 to 10",
                        "density=2",
                        "from 0 to 1",
                        "order=up",
                        "breadth-first",
                        "k=",
                        "NAME=VALUE")
                .forEach((text, cause) ->
                        assertThatThrownBy(() -> sweep(text, "k2")).hasMessageContaining(cause));
    }

    @Example
    void theRelationIsSweptByNodesDensityRangeAndOrder() {
        assertThat(sweep("nodes=3,10", "k2"))
                .extracting(trial -> trial.subject().relation().rows())
                .containsExactly(3, 10);
        assertThat(sweep("range=1,7", "k2"))
                .extracting(trial -> trial.subject().range().width())
                .containsExactly(1L, 7L);
        assertThat(sweep("order=given,transposed", "k2")
                        .get(1)
                        .subject()
                        .relation()
                        .contains(6, 9))
                .isTrue();
        List<Relation> byDensity = sweep("density=0.05,30%,1", "k2").stream()
                .map(trial -> trial.subject().relation())
                .toList();
        assertThat(byDensity).extracting(Relation::pairs).containsExactly(5L, 30L, 100L);
        assertThat(Keys.of(EXAMPLE)).contains(Keys.of(byDensity.get(0)));
        assertThat(Keys.of(byDensity.get(1))).contains(Keys.of(EXAMPLE));
    }

    @Example
    void everySuggestedSweepCanBeCarriedOut() {
        for (String name : Sweep.namesFor(Setup.usual())) {
            Plan plan = Candidates.sweep(name, Setup.usual(), EXAMPLE)
                    .over(Plan.of(EXAMPLE, Setup.usual(), List.of(), BRIEF), Progress.NONE);
            assertThat(measure(plan))
                    .as(name)
                    .hasSizeGreaterThan(Setup.usual().size())
                    .allMatch(Measurement::wasBuilt);
        }
    }

    @Example
    void theSearchFindsTheSmallestOfAllCandidates() {
        Relation relation = Generator.CLUSTERED.generate(300, 3000, 1, Progress.NONE);
        Setup k2 = Setup.parse("k2");
        long smallest = Candidates.of(k2, "k").stream()
                .flatMap(k -> Candidates.of(k2, "leaf").stream()
                        .map(leaf -> k2.with("k", k).with("leaf", leaf)))
                .flatMap(setup -> Stream.of(setup, setup.with("bitmaps", "rrr")))
                .mapToLong(
                        setup -> setup.build(relation, Progress.NONE).layout().sizeBits())
                .min()
                .orElseThrow();
        Report report = BestSearch.run(
                relation, List.of(Setup.parse("lists"), k2), Optional.empty(), BRIEF, Progress.NONE, soFar -> {});
        Measurement first = report.comparison().measurements().get(0);
        assertThat(first.sizeBits()).isEqualTo(smallest);
        assertThat(report.winner()).contains(first.trial().setup());
    }
}
