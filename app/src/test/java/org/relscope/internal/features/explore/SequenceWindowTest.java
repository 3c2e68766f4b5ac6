package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.relation.Region;

class SequenceWindowTest extends WindowFixture {
    @Test
    void aPastedStringIsAskedEditedAndSaved() {
        paste("abracadabra");
        assertThat(text("#notice")).contains("read as a string of characters");
        assertThat(structureIds()).startsWith("wt").contains("k2").doesNotContain("bitmap");
        assertThat(lookup("#status").queryAs(StatusBar.class).getText()).contains("11 symbols, σ = 5");

        click("sequence", new Selection.OfLine(Axis.COLUMNS, 7));
        assertThat(text("#status-answer")).isEqualTo("rank a 7 → 4");
        fill("#argument-S", "r");
        keys(KeyCode.ENTER);
        assertThat(text("#status-answer")).isEqualTo("rank r 7 → 1");
        fill("#argument-S", "ra");
        keys(KeyCode.ENTER);
        assertThat(text("#notice")).contains("one character");

        clickOn("#retype");
        waitUntil(() -> lookup("#sequence-text").tryQuery().isPresent());
        fill("#sequence-text", "0110");
        pick("#sequence-kind", "Bitmap");
        clickOn("Apply");
        waitUntil(() -> document.version().spec().type().id().equals("bitmap"));
        settle();
        assertThat(text("#notice")).contains("holds only a string");
        shortcut(KeyCode.Z);
        assertThat(typed()).isEqualTo("abracadabra");

        clickOn("Matrix");
        picked = folder.resolve("magic.relscope");
        shortcut(KeyCode.S);
        paste("0 1\n1 2\n2 0");
        assertThat(structureIds()).doesNotContain("bitmap");
        assertThat(lookup("#sequence").tryQuery()).isEmpty();
        open(picked);
        assertThat(typed()).isEqualTo("abracadabra");
        assertThat(document.version().spec().type().id()).isEqualTo("wt");
        assertThat(lookup("#matrix").tryQuery()).isPresent();
    }

    @Test
    void aClickFlipsABitAndTheTreeComesBackForAMatrix() {
        paste("0110100111");
        assertThat(lookup("#tree").tryQuery()).isEmpty();
        click("sequence", cell(0, 3));
        assertThat(typed()).isEqualTo("0111100111");
        assertThat(text("#status-answer")).isEqualTo("set bit 3 to 1");
        click("sequence", new Selection.OfLine(Axis.COLUMNS, 5));
        assertThat(text("#status-answer")).isEqualTo("rank 1 5 → 4");
        shortcut(KeyCode.Z);
        assertThat(typed()).isEqualTo("0110100111");

        paste("0110");
        clickOn("Read it as a matrix");
        settle();
        assertThat(document.version().sequence()).isEmpty();
        assertThat(picture().relation().bounds()).isEqualTo(new Region(0, 0, 0, 3));
        assertThat(lookup("#tree").tryQuery()).isPresent();
    }

    @Test
    void aLineThatIsARelationStaysOneAndProseIsAskedAbout() throws IOException {
        paste("hello world");
        assertThat(picture().relation().pairs()).isEqualTo(1);
        clickOn("Read it as a string of words");
        settle();
        assertThat(picture().sequence().orElseThrow().length()).isEqualTo(2);

        open(Files.writeString(
                folder.resolve("verse.txt"), "Rain\nfalls on the quiet town, and\nnobody minds it at all\n"));
        waitUntil(() -> lookup("#import-way-0").tryQuery().isPresent());
        clickOn("String of characters").clickOn("Import");
        waitUntil(() -> document.version().name().equals("verse.txt"));
        settle();
        assertThat(typed()).startsWith("Rain\nfalls");
    }

    private String typed() {
        return picture().sequence().orElseThrow().text();
    }

    private List<String> structureIds() {
        return lookup("#structure").<StructureType>queryComboBox().getItems().stream()
                .map(StructureType::id)
                .toList();
    }
}
