package org.relscope.internal.features.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.relscope.internal.bytes.BytesView;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ArrayLiteral;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.shell.WindowFixture;
import org.relscope.relation.Region;

class CheckWindowTest extends WindowFixture {
    private static final Path DUMPS = Path.of("src/test/resources/dumps");

    private void check(Path dump) {
        if (lookup("#verdict").tryQuery().isEmpty()) {
            shortcut(KeyCode.J);
        }
        picked = dump;
        clickOn("#open-dump");
    }

    @Test
    void eachExampleGetsItsVerdict() {
        for (String cause : List.of("transposed", "root-bit", "shifted-by-one")) {
            check(DUMPS.resolve(cause + ".txt"));
            waitForText("#verdict-details", "Cause (" + cause + ")");
        }
        check(DUMPS.resolve("right.txt"));
        waitForText("#verdict", "is a right k²-tree");
        check(DUMPS.resolve("missing-pair.txt"));
        waitForText("#verdict-details", "1 missing pair: (2, 9)");
        waitForText("#slot", "Theirs: T[8] = 0  ·  right: T[8] = 1  ·  level 2, rows 0 to 3 and columns 8 to 11");
        keys(KeyCode.RIGHT);
        waitForText("#slot", "Theirs: no entry  ·  right: T[28] = 0");
        for (String version : List.of("2", "3")) {
            check(data("../examples/dumps/k2-10x10.sdsl" + version));
            waitUntil(() ->
                    lookup("#side-status").queryAs(StatusBar.class).getText().contains("sdsl" + version));
            assertThat(text("#verdict")).contains("is a right k²-tree");
        }
    }

    @Test
    void aWrongCounterOfABitmapIsPlaced() throws IOException {
        start("bits:0110100010100101110010", OpenOptions.NONE);
        check(Files.writeString(folder.resolve("mine.txt"), "B = 0110100010100101110010\nblocks = 0 2 3 5 7 9"));
        waitForText("#verdict-details", "Cause (absolute-blocks)");
        waitForText("#slot", "right: blocks[4] = 0  ·  the ones of superblock 1 before block 4");
        click("check-sequence", cell(0, 9));
        waitForText("#slot", "position 9, in block 2");
    }

    @Test
    void aByteItsNodeAndItsCellsLightEachOther() throws IOException {
        // The side, and then T and L from the lowest bit, with a surplus pair in L[21].
        check(Files.write(
                folder.resolve("mine.bin"), HexFormat.of().parseHex("0a000000" + "b725964a35" + "cc4468424105")));
        waitForText("#verdict", "L[21] is 1 and should be 0");
        waitForText("#byte", "Byte 11 is 68, or 01101000 in binary  ·  it holds L[16..23]");
        click("check-bytes", entry(BytesView.DIGITS, 10));
        waitForText("#slot", "Theirs: T[13] = 1");
        assertThat(onFx(() -> pane("check-matrix")
                        .view()
                        .picture()
                        .selected()
                        .orElseThrow()
                        .region()))
                .contains(new Region(8, 11, 4, 7));
        click("check-matrix", cell(9, 6));
        waitForText("#byte", "Byte 14 is 05");
        click("check-bytes", entry(BytesView.DIGITS, 0));
        waitForText("#byte", "side = 10");
    }

    @Test
    void aDumpIsCheckedAgainWhenItsFileChanges() throws IOException {
        Path dump = Files.copy(DUMPS.resolve("root-bit.txt"), folder.resolve("mine.txt"));
        check(dump);
        waitForText("#verdict-details", "root-bit");
        Files.write(dump, Files.readAllBytes(DUMPS.resolve("right.txt")));
        waitForText("#verdict", "is a right");
    }

    @Test
    void anImpossibleDumpOpensAsFarAsItDecodes() {
        paste("T = 1100\nL = 1001 0000");
        waitForText("#verdict", "at T[1], a 1 has children that are all 0");
        assertThat(document.version().relation().pairs()).isEqualTo(2);
    }

    @Test
    void aCopiedArrayIsADumpAgain() {
        clickOn("#copy-array").clickOn("Java literal").clickOn("#copy-all-item");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("long[] T = {0x000000354a9625b7L};");
        shortcut(KeyCode.J);
        shortcut(KeyCode.V);
        waitForText("#verdict", "is a right");
    }

    @Test
    void thePlayerStopsAtBreakpoints() {
        click("arrays", entry("T", 37));
        keys(KeyCode.F9, KeyCode.F8);
        assertThat(playhead().step().brief()).isEqualTo("T[37] = 1");
        clickOn("#breakpoints").clickOn("level 2").clickOn("descend").type(KeyCode.ESCAPE);
        keys(KeyCode.HOME, KeyCode.F8, KeyCode.F8);
        assertThat(playhead().step().brief()).isEqualTo("T[13] = 1");
        interact(() -> workbench.player().speedProperty().set(32));
        keys(KeyCode.SPACE);
        waitUntil(() -> !workbench.player().playingProperty().get());
        assertThat(workbench.player().playhead().orElseThrow().step().brief()).isEqualTo("children at 9·4 = 36");
    }

    @Test
    void oneFlippedBitInAWebGraphLeadsToItsCell() throws IOException {
        open(data("cnr-2000.graph"));
        Layout layout = picture().layout();
        StringBuilder leaves = new StringBuilder(
                ArrayLiteral.BITS.of(layout.array("L").orElseThrow()).replace(" ", ""));
        leaves.setCharAt(2 + 4_000_001, (char) (leaves.charAt(2 + 4_000_001) ^ 1));
        Region cell = picture()
                .tree()
                .nodeAt(new Position("L", 4_000_001))
                .orElseThrow()
                .region();
        check(Files.writeString(
                folder.resolve("dump.txt"),
                ArrayLiteral.BITS.of(layout.array("T").orElseThrow()) + "\n" + leaves));
        waitForText("#verdict", "L[4000001]");
        assertThat(text("#verdict")).contains(Words.cell(cell.firstRow(), cell.firstColumn()));
        ViewPane matrix = pane("check-matrix");
        waitUntil(() -> matrix.view()
                .boxOf(cell(cell.firstRow(), cell.firstColumn()))
                .filter(box -> box.width() > 10)
                .isPresent());
    }

    @Test
    void theDumpsTextIsLightInTheDarkTheme() {
        shortcut(KeyCode.D);
        shortcut(KeyCode.J);
        paste("T = 1110");

        Text shown = from(lookup("#dump-text"))
                .lookup((Node node) ->
                        node instanceof Text text && text.getText().equals("T = 1110"))
                .query();
        assertThat(((Color) onFx(shown::getFill)).getBrightness()).isGreaterThan(0.5);
    }
}
