package org.relscope.internal.features.query;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.shell.WindowFixture;

class EditingTest extends WindowFixture {
    private static final String T = "1110110110100100011010010101001010101100";
    private static final String T_WITH_PAIR = "11101101101011000110100101010010101001001100";

    @Test
    void anInsertionStepsLikeAQueryAndDeletionRestoresTheArrays() {
        pick("#structure", "dk²-tree");
        pick("#operation", "insert");
        fill("#argument-C", "2");
        keys(KeyCode.ENTER);
        keys(KeyCode.END);
        assertThat(shown("T")).isEqualTo(T_WITH_PAIR);
        assertThat(shown("L")).isEqualTo("001100110010001000010010010000101000001000101010");

        keys(KeyCode.HOME);
        assertThat(shown("T")).isEqualTo(T);
        while (!(playhead().action() instanceof Action.Insert)) {
            type(KeyCode.RIGHT);
        }
        assertThat(shown("T")).endsWith("101000001100");

        pick("#operation", "delete");
        clickOn("#run");
        settle();
        keys(KeyCode.END);
        assertThat(shown("T")).isEqualTo(T);
    }

    @Test
    void editsAndTheirUndoSurviveAChangeOfStructure() {
        clickOn("#tool-pencil");
        click("matrix", cell(9, 2));
        assertThat(playhead()
                        .trace()
                        .frames()
                        .get(playhead().index() - 1)
                        .step()
                        .action())
                .isInstanceOf(Action.Rebuild.class);

        pick("#structure", "dk²-tree");
        assertThat(shown("T")).isEqualTo(T_WITH_PAIR);
        clickOn("#undo");
        settle();
        assertThat(shown("T")).isEqualTo(T);
        assertThat(document.version().spec().type().id()).isEqualTo("dk2");
        shortcut(KeyCode.SHIFT, KeyCode.Z);
        assertThat(shown("T")).isEqualTo(T_WITH_PAIR);
    }

    @Test
    void aStrokeOnABlankMatrixIsUndoneAsAWhole() {
        shortcut(KeyCode.N);
        fill("#new-rows", "4");
        clickOn("Create");
        waitUntil(() -> document.version().relation().rows() == 4);
        settle();
        drag(pointOf("matrix", cell(1, 2))).dropTo(pointOf("matrix", cell(1, 9)));
        settle();
        assertThat(picture().relation().pairs()).isEqualTo(8);

        clickOn("#undo");
        settle();
        assertThat(picture().relation().pairs()).isZero();
    }

    @Test
    void aParameterOutOfRangeIsRefusedWithItsRange() {
        fill("#main-parameter", "17");
        keys(KeyCode.ENTER);
        assertThat(text("#notice")).startsWith("k must be a whole number from 2 to 16");
        assertThat(lookup("#main-parameter").queryTextInputControl().getText()).isEqualTo("2");
        assertThat(shown("T")).isEqualTo(T);

        fill("#main-parameter", "4,2");
        keys(KeyCode.ENTER);
        assertThat(shown("T")).isEqualTo("1110011001000000011010010010010110101100");
    }

    @Test
    void aVocabularyBringsItsTableAndItsCodes() {
        clickOn("#all-parameters");
        fill("#parameter-leaf", "9");
        clickOn("#apply-parameters");
        assertThat(text("#parameter-problem")).startsWith("leaf must be a whole number from 2 to 8, or off");

        fill("#parameter-leaf", "2");
        clickOn("#apply-parameters");
        settle();
        assertThat(lookup("Vocabulary").tryQuery()).isPresent();
        assertThat(picture().layout().arrays()).extracting(StoredArray::name).contains("A1", "V");
    }
}
