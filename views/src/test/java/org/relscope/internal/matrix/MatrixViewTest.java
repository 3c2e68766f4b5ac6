package org.relscope.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class MatrixViewTest {
    /** Row 9 of the paper's matrix is the last, and the rulers count from 0. */
    private static final List<String> K2_ROWS = List.of(
            "0000000000",
            "0011100000",
            "0000000001",
            "1100001000",
            "0000000000",
            "0000000110",
            "0000000010",
            "0000001000",
            "0000001000",
            "0000101000");

    private static Box boxOf(MatrixView view, long row, long column) {
        return view.boxOf(new Selection.OfCell(row, column)).orElseThrow();
    }

    /** The cells that lie in a box, padding included. */
    private static Region cellsIn(MatrixView view, Box box) {
        Box first = boxOf(view, 0, 0);
        return new Region(
                Math.round((box.y() - first.y()) / first.height()),
                Math.round((box.bottom() - first.y()) / first.height()) - 1,
                Math.round((box.x() - first.x()) / first.width()),
                Math.round((box.right() - first.x()) / first.width()) - 1);
    }

    @Test
    void theCellsStandUnderTheirColumnsAndBesideTheirRows() {
        Painting painting = Painting.of(new MatrixView(Examples.atRest(Examples.K2, "k2")), 500, 500);
        assertThat(painting.withTexts(text -> text.style().face() == Typeface.SANS)
                        .closedUp())
                .isEqualTo(K2_ROWS);
        assertThat(painting.lines().get(0)).isEqualTo("0 1 2 3 4 5 6 7 8 9");
    }

    @Test
    void rowsAreNamedByTheirLabels() {
        MatrixView view = new MatrixView(Examples.atRest(Examples.BRWT, "brwt"));
        Painting painting = Painting.of(view, 500, 500);
        Box row = boxOf(view, 2, 0);
        assertThat(painting.in(new Box(0, row.y(), row.x(), row.height())).lines())
                .containsExactly("C 2");
        assertThat(painting.in(row.union(boxOf(view, 2, 8))).closedUp()).containsExactly("000101010");
    }

    /** The paper goes to the bottom left quadrant, to its second child, and to the second child of that. */
    @ParameterizedTest
    @CsvSource({"1, 8, 0, 8", "2, 8, 4, 4", "3, 8, 6, 2", "4, 9, 6, 1"})
    void theBlockOfEachBitThatIsReadIsOutlinedBesideTheCellThatIsSought(int read, int row, int column, int side) {
        MatrixView view = new MatrixView(Examples.lookingUp(read, "read"));
        assertThat(Painting.of(view, 500, 500).outlines(LIGHT.accent()))
                .map(box -> cellsIn(view, box))
                .containsExactly(Region.cell(9, 6), Region.square(row, column, side));
    }

    @Test
    void onlyThePairsFoundSoFarAreFilledIn() {
        MatrixView view = new MatrixView(Examples.at(Examples.K2, "k2", "predecessors 6", 2, "report"));
        assertThat(Painting.of(view, 500, 500).fills(LIGHT.accent()))
                .map(box -> cellsIn(view, box))
                .containsExactly(Region.cell(3, 6), Region.cell(7, 6));
    }

    /** The block at (6, 2) is a copy of the one at (4, 1), so its cell (6, 3) is sought at (4, 2). */
    @Test
    void anArrowLeadsFromWhatIsAskedOfACopyToItsSource() {
        MatrixView view = new MatrixView(Examples.at(Examples.BLOCK_TREE, "bt2d teach=on", "cell 6 3", 1, "jump"));
        assertThat(Painting.of(view, 500, 500).strokes(LIGHT.accent()))
                .singleElement()
                .matches(arrow -> arrow.joins(boxOf(view, 6, 3), boxOf(view, 4, 2)));
    }

    @ParameterizedTest
    @CsvSource({
        "325557, 325557, 955, 680",
        "325557, 325557, 300, 900",
        "40, 90000, 955, 680",
        "90000, 40, 955, 680",
        "700, 2000, 280, 250",
        "10, 10, 1500, 400",
        "2147483647, 2147483647, 1900, 1000"
    })
    void zoomingKeepsTheCellUnderThePointerAndComesBackToTheWhole(int rows, int columns, int width, int height) {
        Picture picture = Examples.atRest(Relation.empty(rows, columns), "k2");
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            MatrixView view = new MatrixView(picture);
            view.resize(new Size(width, height));
            Box start = boxOf(view, random.nextInt(rows), random.nextInt(columns));
            double x = start.centreX();
            double y = start.centreY();
            Region cell = view.cellsBetween(x, y, x, y);
            for (int notch = 0; notch < 160; notch++) {
                view.zoom(notch < 80 ? 1.3 : 1 / 1.3, x, y);
                assertThat(view.cellsBetween(x, y, x, y))
                        .as("after notch %d", notch)
                        .isEqualTo(cell);
            }
            view.zoom(1 / 1.3, x, y);
            assertThat(view.viewpoint()).isEmpty();
        }
    }

    @Test
    void zoomingInOnASpeckEndsOnItsPair() {
        Selection pair = new Selection.OfCell(58_728, 58_725);
        MatrixView view =
                new MatrixView(Examples.atRest(Relation.empty(325_557, 325_557).with(58_728, 58_725, true), "k2"));
        view.resize(new Size(955, 680));
        Box speck = view.boxOf(pair).orElseThrow().moved(1.5, -1);
        for (int notch = 0; notch < 60; notch++) {
            assertThat(view.pick(speck.x(), speck.y())).contains(pair);
            view.zoom(1.3, speck.x(), speck.y());
        }
        assertThat(view.showsCells()).isTrue();
    }

    @Test
    void neitherZoomingBesideTheMatrixNorPanningLosesIt() {
        MatrixView view = new MatrixView(Examples.atRest(Relation.empty(1000, 1000), "k2"));
        view.resize(new Size(1500, 400));
        IntStream.range(0, 40).forEach(notch -> view.zoom(1.3, 1490, 200));
        assertThat(view.boxOf(
                        new Selection.OfCell(view.cellsBetween(0, 200, 0, 200).firstRow(), 999)))
                .isPresent();
        view.scroll(0, 0, 1e9, 1e9);
        assertThat(view.boxOf(new Selection.OfCell(0, 0))).isPresent();
    }
}
