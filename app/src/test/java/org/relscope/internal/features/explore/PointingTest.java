package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.relation.Region;

class PointingTest extends WindowFixture {
    @Test
    void cellsRulersAndRectanglesAskTheirQueries() {
        click("matrix", cell(2, 9));
        assertThat(text("#status-answer")).isEqualTo("cell 2 9 → true");
        click("matrix", new Selection.OfLine(Axis.ROWS, 1));
        assertThat(text("#status-answer")).isEqualTo("successors 1 → 3 columns: 2, 3, 4");
        click("matrix", new Selection.OfLine(Axis.COLUMNS, 8));
        assertThat(text("#status-answer")).isEqualTo("predecessors 8 → 2 rows: 5, 6");

        drag(pointOf("matrix", cell(7, 8))).dropTo(pointOf("matrix", cell(6, 6)));
        settle();
        assertThat(text("#status-answer")).isEqualTo("range 6 7 6 8 → 2 pairs: (6, 8), (7, 6)");
        assertThat(lookup("#argument-C2").queryTextInputControl().getText()).isEqualTo("8");
    }

    @Test
    void aCellANodeAndABitSelectEachOther() {
        click("matrix", cell(9, 6));
        assertThat(picture().selected().orElseThrow().spans()).containsExactly(new Span("L", 42, 1));

        click("tree", new Selection.OfNode(new NodeId(2, Region.square(8, 4, 4))));
        assertThat(text("#inspector-title")).isEqualTo("T[13] = 1");
        assertThat(from(lookup("#inspector")).lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("rows 8–11, columns 4–7", "rank₁(T, 13) = 9", "T[2], by select₁(T, 3)", "T[36..39]");

        moveTo(pointOf("arrays", entry("T", 37)));
        settle();
        assertThat(picture().hovered().orElseThrow().node().orElseThrow().id())
                .isEqualTo(new NodeId(3, Region.square(8, 6, 2)));
        assertThat(text("#inspector-title")).isEqualTo("T[37] = 1");
    }

    @Test
    void aLeafBitClimbsToItsCell() {
        click("arrays", entry("L", 42));
        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(text("#caption")).contains("select₁(T, 20) = 37");
        assertThat(text("#status-answer")).isEqualTo("locate 42 → 1 pair: (9, 6)");
    }

    @Test
    void aSelectionScrollsTheOtherViewsOfALargeRelation() {
        pick("#samples", "Classes of java.base");
        fill("#position", "L 90000");
        keys(KeyCode.ENTER);

        TreeNode node = picture().selected().orElseThrow().node().orElseThrow();
        assertThat(boxOf("arrays", entry("L", 90_000))).isPresent();
        assertThat(boxOf("tree", new Selection.OfNode(node.id()))).isPresent();
        assertThat(boxOf("matrix", cell(node.region().firstRow(), node.region().firstColumn()))
                        .orElseThrow()
                        .width())
                .isGreaterThan(10);
    }

    @Test
    void theFormTakesLabelsAndRefusesWhatIsOutside() {
        pick("#samples", "BRWT example");
        fill("#argument-R", "E");
        keys(KeyCode.ENTER);
        assertThat(text("#status-answer")).isEqualTo("successors E → 3 columns: 0, 3, 4");

        fill("#argument-R", "8");
        keys(KeyCode.ENTER);
        assertThat(text("#notice")).isEqualTo("row 8 is outside the matrix, whose rows are 0 to 7");
    }
}
