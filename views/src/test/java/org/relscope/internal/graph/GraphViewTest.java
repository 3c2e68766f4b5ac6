package org.relscope.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;
import org.relscope.relation.Relation;

class GraphViewTest {
    /** An arrow ends a little before its node. */
    private static Box around(GraphView view, Axis axis, int index) {
        return view.boxOf(new Selection.OfLine(axis, index)).orElseThrow().grown(12);
    }

    private static List<Integer> columnsReached(GraphView view, List<Painting.Line> arrows, int row) {
        return IntStream.range(0, 9)
                .filter(column -> arrows.stream()
                        .anyMatch(
                                arrow -> arrow.joins(around(view, Axis.ROWS, row), around(view, Axis.COLUMNS, column))))
                .boxed()
                .toList();
    }

    @Test
    void eachPairIsAnArrowFromItsRowToItsColumn() {
        GraphView view = new GraphView(Examples.atRest(Examples.BRWT, "brwt"));
        Painting painting = Painting.of(view, 600, 700);
        List<Painting.Line> arrows = painting.strokes(LIGHT.muted().faded(0.6));
        assertThat(arrows).hasSize(15);
        Box node = around(view, Axis.ROWS, 4);
        assertThat(painting.in(new Box(0, node.y(), node.x() + 12, node.height()))
                        .texts())
                .containsExactly("4", "E");
        assertThat(columnsReached(view, arrows, 4)).containsExactly(0, 3, 4);
    }

    /** Row C has the columns 3, 5 and 7. */
    @Test
    void theArrowsFoundSoFarStandOut() {
        GraphView view = new GraphView(Examples.at(Examples.BRWT, "k2", "successors C", 2, "report"));
        Painting painting = Painting.of(view, 600, 700);
        assertThat(columnsReached(view, painting.strokes(LIGHT.accent()), 2)).containsExactly(3, 5);
        assertThat(columnsReached(view, painting.strokes(LIGHT.level(1)), 2)).containsExactly(7);
        assertThat(painting.fills(LIGHT.accent()))
                .containsExactly(view.boxOf(new Selection.OfLine(Axis.ROWS, 2)).orElseThrow());
    }

    /** Barbay, Claude and Navarro count the nine columns from 1. */
    @Test
    void inThePapersNotationTheNodesAreNumberedAsTheMatrixIs() {
        assertThat(Painting.of(new GraphView(Examples.atRest(Examples.BRWT, "brwt paper=on")), 600, 700)
                        .texts())
                .contains("9")
                .doesNotContain("0");
    }

    @Test
    void aLargeGraphShowsTheNeighboursOfTheRowThatIsAskedAbout() {
        Relation relation = Relation.empty(5000, 5000)
                .with(70, 4000, true)
                .with(70, 12, true)
                .with(333, 70, true)
                .with(1, 2, true);
        Painting painting =
                Painting.of(new GraphView(Examples.at(relation, "k2", "successors 70", 1, "start")), 600, 400);
        assertThat(painting.texts()).contains("row 70", "333", "12", "4000").doesNotContain("1", "2");
        assertThat(painting.boxOf("333").x())
                .isLessThan(painting.boxOf("row 70").x());
        assertThat(painting.boxOf("4000").x())
                .isGreaterThan(painting.boxOf("row 70").right());
    }
}
