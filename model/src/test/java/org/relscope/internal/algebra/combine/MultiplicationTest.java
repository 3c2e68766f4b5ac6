package org.relscope.internal.algebra.combine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class MultiplicationTest {
    private static Multiplication of(Operands operands, String structure, ResultLimit limit) {
        StructureSpec spec = Catalogue.spec(structure);
        return new Multiplication(
                operands, spec, Calculation.PRODUCT.method(spec.type(), Optional.empty()), limit, Progress.NONE);
    }

    private static Relation product(Relation first, Relation second, String structure) {
        return of(Operands.ofProduct(first, second), structure, ResultLimit.ofThisHeap())
                .product(JointProbe.NONE, Progress.NONE)
                .pairs();
    }

    private static ParallelTrace trace(Calculation calculation, Relation first, Relation second) {
        StructureSpec spec = Catalogue.spec("k2");
        return calculation.record(
                calculation.operands(first, () -> second),
                spec,
                calculation.method(spec.type(), Optional.empty()),
                Progress.NONE);
    }

    private static Relation path(int nodes) {
        Relation.Builder path = Relation.builder();
        IntStream.range(1, nodes).forEach(node -> path.add(node - 1, node));
        return path.build(nodes, nodes);
    }

    private static Labels labels(String names) {
        return Labels.of(List.of(names.split(" ")));
    }

    @Test
    void theSquareOfCnr80kHasThePublishedNumberOfPairs() {
        Relation graph = RelationReader.read(Fixtures.data("../printed/cnr80k.k2"), null, Progress.NONE)
                .relation();
        assertThat(product(graph, graph, "k2").pairs()).isEqualTo(5_819_398);
    }

    @Test
    void eachOfTheEightPairsOfQuadrantsIsSkippedOrMultiplied() {
        ParallelTrace trace = trace(
                Calculation.PRODUCT,
                Fixtures.grid("0001", "0000", "0000", "0000"),
                Fixtures.grid("0000", "0000", "0000", "1000"));
        List<Step> steps = trace.played().frames().stream().map(Frame::step).toList();
        assertThat(steps).filteredOn(step -> step.brief().startsWith("skip")).hasSize(7);
        int at = steps.stream().map(Step::brief).toList().indexOf("1 pair from A(0, 2) × B(2, 0)");
        assertThat(Stream.of(trace.sides().get(0), trace.sides().get(1), trace.played())
                        .map(each -> each.frames().get(at).step().node().region()))
                .containsExactly(Region.square(0, 2, 2), Region.square(2, 0, 2), Region.square(0, 0, 2));
        assertThat(Fixtures.pairs(trace.played().frames().get(at).relation())).isEqualTo("4x4: 0,0");
    }

    @Test
    void eachRoundOfAClosureDoublesThePaths() {
        List<Frame> frames =
                trace(Calculation.CLOSURE, path(9), path(9)).played().frames();
        // Paths of up to 2, 4 and 8 steps, and then a round that finds nothing.
        assertThat(IntStream.of(2, 4, 6, 8)
                        .mapToLong(step -> frames.get(step).relation().pairs()))
                .containsExactly(15L, 26L, 36L, 36L);
        assertThat(frames).hasSize(10);
    }

    @Test
    void columnsMeetRowsByLabel() {
        Relation takes = Fixtures.grid("10", "01").withLabels(labels("Ana Li"), labels("algebra logic"));
        Relation heldIn =
                Fixtures.grid("100", "010", "001").withLabels(labels("logic art algebra"), labels("r1 r2 r3"));
        Relation visits = product(takes, heldIn, "k2");
        assertThat(Fixtures.pairs(visits)).isEqualTo("2x3: 0,2 1,0");
        assertThat(visits.columnLabels().nameOf(2)).contains("r3");
        assertThat(Operands.ofProduct(takes, takes).notes())
                .singleElement()
                .asString()
                .contains("product is empty");

        Relation chain = Fixtures.grid("10", "01").withLabels(labels("a b"), labels("b c"));
        assertThat(Fixtures.pairs(
                        trace(Calculation.CLOSURE, chain, chain).played().last().relation()))
                .isEqualTo("3x3: 0,1 0,2 1,2");
        Relation twins = path(3).withLabels(labels("x x y"), labels("x x y"));
        assertThat(Fixtures.pairs(product(twins, twins, "k2"))).isEqualTo("3x3: 0,2");
    }

    @Test
    void theLargestMatrixNeedsNoMoreThanItsPairs() {
        int last = Integer.MAX_VALUE - 1;
        Relation loop = Relation.builder().add(5, last).add(last, 7).build(last + 1, last + 1);
        for (String structure : List.of("k2", "k2ones k=3", "dk2 k=16", "bt2d")) {
            assertThat(Fixtures.pairs(product(loop, loop, structure))).endsWith(": 5,7");
        }
    }

    @Test
    void aResultThatOutgrowsTheHeapIsStoppedLongBeforeItsEnd() {
        // A star's square is full: ten thousand million pairs.
        Relation.Builder star = Relation.builder();
        IntStream.range(0, 100_000).forEach(node -> star.add(0, node).add(node, 0));
        Operands operands = Operands.ofClosure(star.build(100_000, 100_000));
        for (String structure : List.of("k2", "lists")) {
            Multiplication both = of(operands, structure, new ResultLimit(20 << 20));
            assertThatThrownBy(() -> both.product(JointProbe.NONE, Progress.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("heap of 20 MB");
            assertThatThrownBy(() -> both.closure(round -> {}, Progress.NONE)).hasMessageContaining("too large");
            assertThatThrownBy(() -> both.product(JointProbe.NONE, (stage, done, total) -> {
                        if (total > 0) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
