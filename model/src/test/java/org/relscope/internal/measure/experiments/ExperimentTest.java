package org.relscope.internal.measure.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.measure.compare.Finding.Agreement.AGREES;
import static org.relscope.internal.measure.compare.Finding.Agreement.DIFFERS;
import static org.relscope.internal.measure.compare.Finding.Agreement.UNKNOWN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.measure.compare.Comparer;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Finding;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Report;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Timing;
import org.relscope.internal.measure.compare.Trial;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class ExperimentTest {
    private static Material tiny(Optional<Relation> graph) {
        return new Material(graph, 1000, new Effort(1, 0, 0), Progress.NONE);
    }

    @Example
    void everyExperimentDrawsItsCurvesAndJudgesEachClaim() {
        for (Experiment experiment : Experiment.all()) {
            Report report = experiment.run(tiny(Optional.empty()), soFar -> {});
            assertThat(report.findings())
                    .as(experiment.id())
                    .isNotEmpty()
                    .noneMatch(finding -> finding.here().contains("is missing")
                            || finding.here().contains("NaN")
                            || finding.here().contains("Infinity"));
            assertThat(report.plots())
                    .flatExtracting(Plot::series)
                    .isNotEmpty()
                    .allMatch(series -> series.points().size() > 2);
            assertThat(report.comparison().plan().trials())
                    .filteredOn(trial -> trial.setup().type().id().equals("dk2"))
                    .allMatch(trial -> trial.setup().byInsertions());
        }
    }

    @Example
    void theVerdictFollowsTheMeasurements() {
        Relation.Builder tiles = Relation.builder();
        Fixtures.uniform(32, 300, 1)
                .forEach((row, column) ->
                        IntStream.range(0, 32).forEach(tile -> tiles.add(32 * tile + row, 32 * tile + column)));
        Map.of(
                        tiles.build(1024, 1024),
                        Finding.Agreement.AGREES,
                        Fixtures.uniform(1024, 5000, 1),
                        Finding.Agreement.DIFFERS)
                .forEach((graph, expected) -> {
                    Material material = new Material(Optional.of(graph), 1, new Effort(1, 0, 0), Progress.NONE);
                    assertThat(Experiment.named("block-3")
                                    .run(material, soFar -> {})
                                    .findings()
                                    .get(0)
                                    .agreement())
                            .isEqualTo(expected);
                });
    }

    @Example
    void aVerdictOnTimesNeedsBothHalvesOfTheRounds() {
        assertThat(verdicts(90, 95, 91, 92)).containsExactly(AGREES, AGREES);
        assertThat(verdicts(30, 31, 30, 32)).containsExactly(DIFFERS, DIFFERS);
        assertThat(verdicts(90, 95, 55, 56))
                .as("only the first is beyond doubt")
                .containsExactly(AGREES, UNKNOWN);
        assertThat(verdicts(2000, 2100, 200, 210))
                .as("the same verdicts by chance")
                .containsExactly(UNKNOWN, UNKNOWN);
        assertThat(verdicts(90)).as("a single round").containsExactly(UNKNOWN, UNKNOWN);
    }

    /** On dk2-9, if the static trees take 52 in every round and the dynamic ones take these times. */
    private static List<Finding.Agreement> verdicts(double... dynamic) {
        Experiment experiment = Experiment.named("dk2-9");
        Results results = new Results(experiment.plan().apply(tiny(Optional.empty())).trials().stream()
                .map(trial -> new Measurement(
                        trial,
                        1,
                        Map.of(),
                        new TreeMap<>(),
                        Map.of(
                                TimedTask.SUCCESSORS,
                                Timing.of(
                                        trial.series().equals("static")
                                                ? List.of(52.0, 52.0)
                                                : Arrays.stream(dynamic).boxed().toList())),
                        Map.of(),
                        ""))
                .toList());
        return experiment.claims().stream()
                .map(claim -> claim.judge(results).agreement())
                .toList();
    }

    @Example
    void countingAnotherTaskKeepsTheFindings() {
        Report report = Experiment.named("dk2-10").run(tiny(Optional.empty()), soFar -> {});
        Report counted = report.withCountsOf(
                Comparer.run(report.comparison().plan().onlyCounting(), Progress.NONE, soFar -> {}));
        assertThat(counted.comparison().measurements().get(0).counts()).containsKey(TimedTask.CELL);
        assertThat(counted.findings()).isNotEmpty().isEqualTo(report.findings());
    }

    @Example
    void aGivenGraphIsCutDownToItsFirstNodes() {
        Relation cut = tiny(Optional.of(Fixtures.sample("java-base"))).webGraph(500_000);
        assertThat(cut.pairs()).isBetween(400L, 500L);
    }

    @Example
    void eachNewCellOfTheLatticeCreatesTheLevelsThatItShould() {
        for (Trial trial :
                Experiment.named("dk2-10").plan().apply(tiny(Optional.empty())).trials()) {
            Relation lattice = trial.subject().relation();
            long cell = trial.subject().emptyCells().get(0);
            long before = Fixtures.instance(lattice, "k2").structure().layout().dataBits();
            long after = Fixtures.instance(lattice.with(PairKeys.row(cell), PairKeys.column(cell), true), "k2")
                    .structure()
                    .layout()
                    .dataBits();
            assertThat(Long.toString((after - before) / 4))
                    .isEqualTo(trial.setting().orElseThrow().value());
        }
    }
}
