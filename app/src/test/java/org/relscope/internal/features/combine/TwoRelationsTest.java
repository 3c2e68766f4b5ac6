package org.relscope.internal.features.combine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.measure.compare.Measurement;
import org.relscope.internal.shell.WindowFixture;
import org.testfx.util.WaitForAsyncUtils;

class TwoRelationsTest extends WindowFixture {
    @Test
    void aDrawnRelationIsCombinedStepByStepAndTheResultOpened() {
        shortcut(KeyCode.U);
        waitForStatus("A ∪ B has 16");
        clickOn("#clear-second");
        waitForStatus("B has 0");
        clickOn(pointOf("side-matrix-1", cell(9, 6)));
        waitForStatus("B has 1,");
        pick("#set-operation", "difference");
        waitForStatus("A − B has 13");
        clickOn("#side-arrays-0");
        keys(KeyCode.RIGHT);
        waitUntil(() -> pane("side-arrays-0")
                .view()
                .picture()
                .action()
                .flatMap(Action::subject)
                .equals(Optional.of(new Span("T", 0, 4))));
        assertThat(onFx(() -> pane("side-matrix-2").view().picture().relation().pairs()))
                .isZero();
        shortcut(KeyCode.Y);
        waitUntil(() -> lookup("#submit-prediction")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
        clickOn("#submit-prediction").clickOn("#give-up");
        assertThat(text("#score")).isEqualTo("0 of 1 right");
        clickOn("#adopt");
        settle();
        assertThat(picture().relation().contains(9, 6)).isFalse();
        shortcut(KeyCode.Z);
        assertThat(picture().relation().contains(9, 6)).isTrue();
    }

    private void waitForStatus(String text) {
        waitUntil(
                () -> lookup("#side-status").queryAs(StatusBar.class).getText().contains(text));
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void chosenSetUpsAreSweptInASortableTable() {
        shortcut(KeyCode.R);
        TableView<Measurement> table = lookup("#comparison").queryTableView();

        pick("#sweep", "arity");
        waitUntil(
                () -> table.getItems().size() == 4 && table.getItems().stream().allMatch(Measurement::wasBuilt));
        clickOn("bits/pair").clickOn("bits/pair");
        assertThat(onFx(() ->
                        table.getItems().stream().map(Measurement::sizeBits).toList()))
                .isSortedAccordingTo(Comparator.reverseOrder());
        clickOn("#setups");
        clickOn("#no-setups").clickOn("#add-setup").clickOn("#measure-setups");
        waitUntil(() -> table.getItems().size() == 1
                && table.getItems().get(0).trial().title().equals("k²-tree"));
    }

    @Test
    void aGeneratedRelationIsReorderedAndTheSizeChangeIsTold() {
        shortcut(KeyCode.SHIFT, KeyCode.N);
        pick("#model", "clustered");
        fill("#new-pairs", "120");
        clickOn("Create");
        waitUntil(() -> document.version().relation().pairs() == 120);
        long clustered = document.version().instance().structure().layout().dataBits();
        clickOn("_Edit").clickOn("Reorder").moveTo("Breadth-first").clickOn("At random");
        settle();
        assertThat(text("#notice"))
                .startsWith("At random: the arrays now take")
                .endsWith("where they took " + clustered + ".");
        assertThat(picture().layout().dataBits()).isGreaterThan(clustered);
    }

    @Test
    void aColumnInTheListsSelectsItsCodeWord() {
        pick("#structure", "Rice-runs lists");
        click("tree", cell(3, 6));
        assertThat(text("#status-answer")).isEqualTo("cell 3 6 → true");
        assertThat(from(lookup("#inspector")).lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.contains("a gap of 5"));
    }
}
