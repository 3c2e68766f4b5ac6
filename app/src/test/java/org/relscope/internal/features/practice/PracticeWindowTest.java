package org.relscope.internal.features.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.arrays.FormView;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.Blank;
import org.relscope.internal.teach.exercise.Tasks;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.relation.Relation;

class PracticeWindowTest extends WindowFixture {
    /** Reads the matrix off the screen, and works out its arrays. */
    private List<Blank> keyOfTheMatrixShown() {
        Relation matrix = onFx(() -> pane("practice-matrix").view().picture().relation());
        return Tasks.arraysOf(Instance.build(matrix, Catalogue.spec("k2")));
    }

    private void clickSlot(int line, int index) {
        ViewPane form = pane("practice-form");
        Box box = onFx(() -> ((FormView) form.view()).boxOf(new Draft.Place(line, index)));
        clickOn(form.localToScreen(box.centreX(), box.centreY()));
    }

    /** Of the root. */
    private int branches() {
        TreeShape tree = pane("practice-tree").view().picture().tree();
        return (int) tree.children(tree.root()).stream()
                .filter(node -> node.kind() == TreeNode.Kind.BRANCH)
                .count();
    }

    @Test
    void aTaskIsAnsweredWithKeysAndClicksAndItsModelAnswerStepped() {
        shortcut(KeyCode.SHIFT, KeyCode.Y);
        waitForText("#question", "Write the arrays");
        targetWindow(pane("practice-form"));
        List<Blank> key = keyOfTheMatrixShown();
        write(key.get(0).key(), 0);
        waitUntil(() -> branches() == 3);
        keys(KeyCode.ENTER);
        assertThat(text("#verdict")).isEqualTo("12 slots are still empty.");

        write(key.get(1).key(), 0);
        clickSlot(1, 0);
        keys(KeyCode.ENTER, KeyCode.H);
        assertThat(text("#verdict-details")).startsWith("Look at L[0]");
        keys(KeyCode.SPACE, KeyCode.ENTER);
        assertThat(text("#verdict")).isEqualTo("Right!");

        shortcut(KeyCode.DIGIT2);
        waitUntil(() -> pane("practice-matrix").view().picture().relation().pairs() == 0);
        click("practice-matrix", cell(1, 2));
        waitUntil(() -> pane("practice-matrix").view().picture().relation().contains(1, 2));
        keys(KeyCode.ENTER, KeyCode.M);
        assertThat(text("#verdict")).startsWith("Your matrix lacks");
        keys(KeyCode.END);
        assertThat(lookup("#caption").<Label>queryAll())
                .anyMatch(caption -> caption.getText().matches("The answer is [0-9]+ pairs.*"));
    }

    @Test
    void theDirectoryOfABitmapIsTypedAndItsModelAnswerEndsWithTheKey() {
        shortcut(KeyCode.SHIFT, KeyCode.Y);
        waitForText("#question", "Write the arrays");
        targetWindow(pane("practice-form"));
        shortcut(KeyCode.DIGIT4);
        waitForText("#question", "Fill in the directory");
        Relation bitmap = onFx(() -> pane("practice-form").view().picture().relation());
        long ones = IntStream.range(0, 32)
                .filter(position -> bitmap.contains(0, position))
                .count();

        write("0", 0);
        keys(KeyCode.SPACE);
        write(Long.toString(ones), 0);
        keys(KeyCode.ENTER);
        assertThat(text("#verdict")).isEqualTo("10 slots are still empty.");

        keys(KeyCode.M);
        keys(KeyCode.END);
        assertThat(lookup("#caption").<Label>queryAll())
                .anyMatch(caption -> caption.getText().startsWith("superblocks = 0 " + ones + ";"));
        assertThat(notice()).isEmpty();
    }
}
