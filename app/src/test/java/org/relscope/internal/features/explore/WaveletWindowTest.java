package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.relscope.internal.charts.ReductionMap;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.internal.steps.StepsView;
import org.relscope.relation.Region;

class WaveletWindowTest extends WindowFixture {
    private void openExample(String structure) {
        pick("#samples", "BRWT example");
        pick("#structure", structure);
    }

    @Test
    void aBitInTheTreeLeadsToItsColumnAndToTheJoinedArray() {
        openExample("BRWT");
        click("tree", entry("2-3", 2));
        assertThat(picture().selected().orElseThrow().region()).contains(new Region(2, 3, 3, 3));
        assertThat(text("#inspector-title")).isEqualTo("2-3[2] = 1");
        click("matrix", cell(2, 5));
        assertThat(picture().selected().orElseThrow().spans())
                .map(Span::toString)
                .containsExactly("2-2[2]", "2-3[3]", "0-3[5]", "B[6]");
        click("arrays", entry("2-2", 2));
        assertThat(picture().selected().orElseThrow().region()).contains(Region.cell(2, 5));
    }

    @Test
    void thePickerExplainsAnOperationAndShadesItsCells() {
        openExample("BinRel-WT");
        clickOn("#operation");
        moveTo("lab_rnk1");
        settle();
        assertThat(text("#operation-route"))
                .isEqualTo("On the BinRel-WT it runs through rel_num, then rel_rnk (lemma 1).");
        assertThat(text("#operation-cost")).isEqualTo("Cost: O(lg σ)");
        assertThat(picture().queried()).containsExactly(new Region(0, 2, 4, 4));
        keys(KeyCode.DOWN, KeyCode.SPACE);
        assertThat(text("#operation")).isEqualTo("lab_sel1");
    }

    @Test
    void innerCallsFoldAndCanBeSteppedOver() {
        openExample("BinRel-WT");
        pick("#operation", "rel_num");
        clickOn("#run");
        settle();
        keys(KeyCode.SPACE, KeyCode.HOME);
        StepsView steps = (StepsView) pane("steps").view();
        int second = playhead().excerpt().callsAt(1).get(0).end() + 1;
        Box folded = onFx(() -> steps.handleOf(second)).orElseThrow();
        Box handle = onFx(() -> steps.handleOf(1)).orElseThrow();
        assertThat(folded.y()).isEqualTo(handle.bottom());
        clickOn(pane("steps").localToScreen(handle.centreX(), handle.centreY()));
        settle();
        assertThat(onFx(() -> steps.handleOf(second))).isEmpty();
        keys(KeyCode.RIGHT);
        push(KeyCode.SHIFT, KeyCode.RIGHT);
        settle();
        assertThat(text("#caption")).isEqualTo("rel_rnk 6 6 returns 11.");
        keys(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.UP);
        assertThat(text("#caption")).isEqualTo("rel_rnk 0 6 returns 1.");
    }

    @Test
    void aStructureThatIsTooLargeIsRefusedAndTheOpenOneStays() {
        paste("# rows 2000000000 columns 2000000000\n5 7\n");
        pick("#structure", "BRWT");
        assertThat(text("#notice")).contains("needs at least 798 MB");
        assertThat(document.version().spec().type().id()).isEqualTo("k2");
    }

    @Test
    void aClickOnTheMapOfReductionsChoosesTheOperation() {
        openExample("BinRel-WT");
        clickOn("Structure").clickOn("Map of reductions…");
        settle();
        Pane map = lookup("#reductions").query();
        Box box = ReductionMap.boxes(new Size(map.getWidth(), map.getHeight())).get(Operation.LAB_RNK1);
        clickOn(map.localToScreen(box.centreX(), box.centreY()));
        settle();
        assertThat(text("#operation")).isEqualTo("lab_rnk1");
        keys(KeyCode.ESCAPE);
    }
}
