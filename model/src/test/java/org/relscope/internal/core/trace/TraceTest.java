package org.relscope.internal.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.testing.Fixtures.instance;
import static org.relscope.internal.testing.Fixtures.sample;
import static org.relscope.internal.testing.Fixtures.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

class TraceTest {
    @ParameterizedTest
    @ValueSource(strings = {"k2", "dk2 leaf=4", "binrel-wt", "bt2d"})
    void everyStepOfALongTraceIsTheOneThatRan(String structure) {
        Instance instance = instance(Generator.CLUSTERED.generate(512, 5000, 1, Progress.NONE), structure);
        Query query = Query.range(instance.relation().bounds());
        List<String> captions = new ArrayList<>();
        List<Cost> costs = new ArrayList<>();
        List<Integer> reports = new ArrayList<>();
        Tally tally = new Tally();
        instance.run(
                query,
                tally.probe(wording -> {
                    Step step = wording.get();
                    if (step.action() instanceof Action.Report) {
                        reports.add(captions.size());
                    }
                    captions.add(step.caption());
                    costs.add(tally.cost());
                }),
                Progress.NONE);

        Trace trace = instance.record(query, Progress.NONE).trace();
        assertThat(trace.lastIndex()).isEqualTo(captions.size()).isGreaterThan(Recorder.STEPS_KEPT);
        assertThat(trace.isAtHand(trace.lastIndex())).isFalse();
        for (int index : new int[] {captions.size() - 1, Recorder.STEPS_KEPT, 9_999, 10_000, captions.size() / 2}) {
            assertThat(trace.frames().get(index).step().caption()).isEqualTo(captions.get(index));
            assertThat(trace.frames().get(index).cost()).isEqualTo(costs.get(index));
            for (Call call : trace.around(index).callsAt(index)) {
                assertThat(call.cost().ranks())
                        .isEqualTo(costs.get(call.end()).ranks()
                                - costs.get(call.start() - 1).ranks());
                assertThat((long) call.found())
                        .isEqualTo(reports.stream()
                                .filter(at -> call.start() <= at && at <= call.end())
                                .count());
            }
        }
        assertThat(trace.stepOfPair(reports.size() - 3, Progress.NONE)).isEqualTo(reports.get(reports.size() - 4));
        int late = reports.get(reports.size() - 1);
        Breakpoint lastPair = new Breakpoint.OnKind("report");
        assertThat(trace.nextStop(reports.get(reports.size() - 2), Set.of(lastPair), Progress.NONE))
                .isEqualTo(late);
        assertThat(trace.nextStop(0, Set.of(new Breakpoint.OnKind("flip")), Progress.NONE))
                .isEqualTo(trace.lastIndex());
        assertThat(trace.frames().get(trace.lastIndex()).step().action()).isInstanceOf(Action.Finish.class);
    }

    @Test
    void aBreakpointIsFoundFarBeyondWhatIsInMemory() {
        Instance instance = instance(Generator.RANDOM.generate(512, 5000, 1, Progress.NONE), "k2");
        Trace trace = instance.record(Query.range(instance.relation().bounds()), Progress.NONE)
                .trace();
        Position lastLeaf = new Position(
                "L", instance.structure().layout().array("L").orElseThrow().length() - 4);
        int stop = trace.nextStop(0, Set.of(new Breakpoint.OnEntry(lastLeaf)), Progress.NONE);
        assertThat(stop).isGreaterThan(Recorder.STEPS_KEPT);
        assertThat(trace.frames()
                        .get(stop)
                        .step()
                        .action()
                        .subject()
                        .orElseThrow()
                        .contains(lastLeaf))
                .isTrue();
    }

    @Test
    void anUpdateOfManyVersionsIsReachedWithoutChangingWhatItStartedFrom() {
        Relation.Builder row = Relation.builder();
        IntStream.range(0, 700).forEach(column -> row.add(3, column));
        Instance instance = instance(row.build(8, 700), "dk2");
        Trace trace = trace(instance, "remove-row 3");
        assertThat(trace.isAtHand(trace.lastIndex())).isFalse();
        assertThat(trace.frames().get(trace.lastIndex() - 1).relation().pairs()).isZero();
        assertThat(instance.run(Query.of(Operation.SUCCESSORS, 3)).answer().size())
                .isEqualTo(700);
    }

    @Test
    void aSearchFoldsByItsNodesAndASinglePathDoesNot() {
        Instance instance = instance(sample("k2-10x10"), "k2");
        assertThat(trace(instance, "cell 9 6").hasCalls()).isFalse();
        Trace trace = trace(instance, "successors 9");
        int lastPair = trace.stepOfPair(2, Progress.NONE);
        assertThat(trace.around(lastPair).callsAt(lastPair))
                .map(call -> call.node().orElseThrow().region().firstColumn() + ": "
                        + call.cost().ranks() + " " + call.found())
                .containsExactly("0: 4 2", "4: 3 2", "6: 1 1");
    }

    @Test
    void labelsJoinTheNumbersInCaptions() {
        Labels cities = Labels.of(List.of("Oslo", "Rome", "Lima"));
        Relation flights = Relation.builder().add(1, 0).add(1, 2).build(3, 3).withLabels(cities, cities);
        Trace trace = trace(instance(flights, "k2"), "successors 1");
        assertThat(trace.first().step().caption()).endsWith("Row 1 is Rome.");
        Step found = trace.frames().get(trace.stepOfPair(2, Progress.NONE)).step();
        assertThat(found.brief()).isEqualTo("report (1, 2)  Lima");
        assertThat(found.caption()).endsWith("That is Rome → Lima.");
        assertThat(trace.last().step().caption()).endsWith("By name: Oslo, Lima.");
        assertThat(trace.answer().text()).isEqualTo("0 2");
    }

    @Test
    void theEndOfARangeOverAWholeWebGraphIsReached() {
        Relation graph = RelationReader.read(Fixtures.data("cnr-2000.graph"), null, Progress.NONE)
                .relation();
        Trace trace = instance(graph, "k2")
                .record(Query.range(graph.bounds()), Progress.NONE)
                .trace();
        assertThat(trace.frames().get(trace.lastIndex() - 1).reports()).isEqualTo(3_216_152);
    }
}
