package org.relscope.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.measure.compare.Comparison;
import org.relscope.internal.measure.compare.Effort;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.measure.compare.Plan;
import org.relscope.internal.measure.compare.Plot;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.Subject;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.measure.compare.Timing;
import org.relscope.internal.measure.compare.Trial;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class ChartsTest {
    private static final Size SIZE = new Size(700, 400);
    private static final List<Trial> TRIALS = Stream.of("k2", "brwt", "lists")
            .map(line -> Trial.of(Setup.parse(line), Subject.of(Examples.K2)))
            .toList();

    /** The paper's 14 pairs in its 40 + 44 bits, and two made-up rivals: one larger and faster, one larger and slower. */
    private static final Comparison COMPARISON = new Comparison(
            new Plan(Examples.K2, TRIALS, List.of(TimedTask.CELL), List.of(), Effort.USUAL),
            List.of(measured(0, 40, 44, 1000), measured(1, 70, 70, 100), measured(2, 100, 110, 10_000)));

    private static Measurement measured(int trial, long tree, long leaves, double nanos) {
        return new Measurement(
                TRIALS.get(trial),
                tree + leaves,
                new TreeMap<>(Map.of("T", tree, "L", leaves)).descendingMap(),
                new TreeMap<>(Map.of(1, tree, 2, leaves)),
                Map.of(TimedTask.CELL, new Timing(nanos, nanos, nanos, 5, nanos, nanos)),
                Map.of(),
                "");
    }

    private static Painting drawn(Chart chart) {
        return Painting.of(SIZE, surface -> chart.paint(surface, SIZE, LIGHT));
    }

    @Test
    void aBarOfSizeIsSplitByArrayAndEndsAtItsBitsPerPair() {
        Painting painting = drawn(new SizeChart(COMPARISON, false));
        assertThat(painting.lines()).contains("k²-tree T L 6", "BRWT T L 10");
        Box tree = painting.fills(LIGHT.level(1)).get(0);
        Box leaves = painting.fills(LIGHT.level(2)).get(0);
        assertThat(tree.width() / leaves.width()).isCloseTo(40.0 / 44, within(1e-9));
        Painting axis = painting.in(new Box(0, 380, 700, 20));
        assertThat(tree.x()).isCloseTo(axis.boxOf("0").centreX(), within(0.01));
        assertThat(leaves.right()).isCloseTo(axis.boxOf("6").centreX(), within(0.01));
        // log₂ of the ways to choose 14 cells of 100 is 55.3.
        assertThat(painting.texts()).contains("H(R) 3.95");
    }

    @Test
    void barsOfTimeGrowByTheSameLengthForEachFactorOfTen() {
        Painting painting = drawn(new TimeChart(COMPARISON, TimedTask.CELL));
        List<Box> bars = painting.fills(LIGHT.level(1));
        assertThat(bars.get(2).right() - bars.get(0).right())
                .isPositive()
                .isCloseTo(bars.get(0).right() - bars.get(1).right(), within(0.01));
        assertThat(bars.get(0).right())
                .isCloseTo(painting.in(new Box(0, 380, 700, 20)).boxOf("1 µs").centreX(), within(0.01));
    }

    @Test
    void onlyTheSetUpsThatNothingBeatsOnBothCountsAreBoldAndJoined() {
        Painting painting = drawn(new TradeOffChart(COMPARISON, TimedTask.CELL));
        assertThat(painting.withTexts(text -> text.style().face() == Typeface.SANS_BOLD)
                        .texts())
                .containsExactly("k²-tree", "BRWT");
        assertThat(painting.strokes(LIGHT.accent())).singleElement().satisfies(frontier -> {
            assertThat(frontier.fromX()).isCloseTo(painting.boxOf("6").centreX(), within(0.01));
            assertThat(frontier.toX()).isCloseTo(painting.boxOf("10").centreX(), within(0.01));
            assertThat(frontier.toY()).isCloseTo(painting.boxOf("100 ns").centreY(), within(0.01));
        });
    }

    @Test
    void aCurveGoesFromItsFirstSettingAndValueToItsLast() {
        List<Trial.Setting> settings = List.of(new Trial.Setting("k", "22"), new Trial.Setting("k", "21"));
        List<Plot.Point> points = List.of(
                new Plot.Point(Optional.of(settings.get(0)), 8, 8, 8),
                new Plot.Point(Optional.of(settings.get(1)), 6, 6, 6));
        Painting painting = drawn(
                new CurveChart(new Plot("Bits per pair", settings, false, List.of(new Plot.Series("ours", points)))));
        assertThat(painting.texts()).contains("ours", "k");
        assertThat(painting.strokes(LIGHT.level(1)))
                .singleElement()
                .matches(curve -> curve.joins(
                        Box.around(
                                painting.boxOf("21").centreX(),
                                painting.boxOf("6").centreY(),
                                1,
                                1),
                        Box.around(
                                painting.boxOf("22").centreX(),
                                painting.boxOf("8").centreY(),
                                1,
                                1)));
    }

    /** Barbay, Claude and Navarro count a rectangle with four calls of rel_rnk. */
    @Test
    void theMapLightsTheReductionThatAnswersAnOperation() {
        Painting painting = drawn(new ReductionMap(Catalogue.named("binrel-wt"), Operation.REL_NUM, false));
        Map<Operation, Box> boxes = ReductionMap.boxes(SIZE);
        assertThat(painting.outlines(LIGHT.accent()))
                .containsExactlyInAnyOrder(boxes.get(Operation.REL_RNK), boxes.get(Operation.REL_NUM));
        assertThat(painting.in(boxes.get(Operation.REL_RNK)).texts()).contains("rel_rnk");
        assertThat(painting.polygons(LIGHT.accent()))
                .singleElement()
                .matches(head ->
                        !head.within(boxes.get(Operation.REL_NUM).grown(4)).isEmpty());
    }
}
