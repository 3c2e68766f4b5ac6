package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.relation.Region;

class BlockTreeWindowTest extends WindowFixture {
    @Test
    void aPointerLightsItsEntriesAndSaysWhatItSaves() {
        pick("#samples", "Shifted copies");
        click("tree", new Selection.OfNode(new NodeId(2, Region.square(12, 8, 4))));
        List<Span> spans = picture().selected().orElseThrow().spans();
        assertThat(spans).map(Span::toString).containsExactly("T[18]", "N[10]", "P2[2]", "O2[4..5]");
        assertThat(spans)
                .allMatch(span ->
                        boxOf("arrays", new Selection.OfEntry(span.first())).isPresent());
        assertThat(from(lookup("#inspector")).lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("Saves", "12 bits: 8 in place of 20");
    }

    @Test
    void theConstructionStepsFromNoPointersToAll() {
        pick("#samples", "Shifted copies");
        shortcut(KeyCode.B);
        assertThat(shown("N")).doesNotContain("1");
        keys(KeyCode.END, KeyCode.LEFT);
        assertThat(text("#caption")).contains("with the offsets ⟨2, 1⟩");
        assertThat(shown("P2")).isEqualTo("7814");
    }
}
