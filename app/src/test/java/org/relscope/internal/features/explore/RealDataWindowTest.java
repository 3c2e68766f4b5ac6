package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.shell.WindowFixture;

class RealDataWindowTest extends WindowFixture {
    @Test
    void namesCompleteAndAnArrowInsertsAPair() throws IOException {
        start(
                Files.writeString(
                                folder.resolve("flights.csv"), "from,to\nOslo,Rome\nRome,Lima\nRome,Oslo\nLima,Quito\n")
                        .toString(),
                OpenOptions.of(Optional.empty(), Optional.of("successors Oslo")));
        fill("#argument-R", "li");
        waitUntil(() -> lookup(".auto-complete-popup .list-cell").tryQuery().isPresent());
        shortcut(KeyCode.A);
        write("ro");
        waitUntil(() -> lookup(".auto-complete-popup .list-cell").tryQuery().isPresent());
        keys(KeyCode.ENTER, KeyCode.ENTER, KeyCode.N);
        assertThat(text("#status-answer")).isEqualTo("successors Rome → 2 columns: Oslo, Lima");
        assertThat(text("#caption")).endsWith("That is Rome → Oslo.");

        clickOn("Graph");
        settle();
        drag(pointOf("graph", new Selection.OfLine(Axis.ROWS, 3)))
                .dropTo(pointOf("graph", new Selection.OfLine(Axis.ROWS, 0)));
        settle();
        assertThat(text("#status-answer")).isEqualTo("insert Quito, Oslo → true");
    }

    @Test
    void twoStructuresSideBySideAreSavedInAWorkspace() {

        click("matrix", new Selection.OfLine(Axis.COLUMNS, 6));
        shortcut(KeyCode.SHIFT, KeyCode.U);
        waitUntil(() -> lookup("#side-steps-1").tryQuery().isPresent());
        keys(KeyCode.N);
        waitUntil(() -> stepOfSide(0).action() instanceof Action.Report);
        List<Integer> steps =
                onFx(() -> List.of(stepOfSide(0).index(), stepOfSide(1).index()));
        picked = folder.resolve("both.relscope");
        shortcut(KeyCode.S);
        keys(KeyCode.ESCAPE);

        start(picked.toString(), OpenOptions.NONE);
        waitUntil(() -> lookup("#side-steps-1").tryQuery().isPresent());
        assertThat(onFx(() -> List.of(stepOfSide(0).index(), stepOfSide(1).index())))
                .isEqualTo(steps);
    }

    private Playhead stepOfSide(int side) {
        return pane("side-steps-" + side).view().picture().playhead().orElseThrow();
    }
}
