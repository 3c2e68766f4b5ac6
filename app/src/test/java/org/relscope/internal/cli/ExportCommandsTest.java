package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ExportCommandsTest extends ExportFixture {
    @ParameterizedTest
    @ValueSource(strings = {"k2", "brwt", "lists"})
    void labelsStayTextInSvg(String structure) throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(make("render", labelled, "figure.svg", "-s," + structure).toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains(LABELS);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
    }

    @Test
    void labelsStayTextInHtml() throws IOException {
        String page = Files.readString(make("render", labelled, "steps.html", "-s,brwt,--query,successors 0"));
        String sheet = Files.readString(make("exercise", labelled, "sheet.html", "-s,brwt,--keep-matrix"));
        assertThat(List.of(page, sheet))
                .allSatisfy(html -> assertThat(html).contains("&lt;script&gt;", "a_b &amp; 50%", "\\input{x}", "=1+1"));
        assertThat(page).containsOnlyOnce("<script>").doesNotContain("src=", "href=\"http");
        assertThat(sheet).doesNotContain("<script");
    }

    @Test
    void labelsStayTextInTex() throws IOException {
        for (Path file : List.of(
                make("render", labelled, "figure.tex", "-s,brwt"),
                make("render", labelled, "frames.tex", "-s,brwt,--query,cell 0 1,--beamer"),
                make("exercise", labelled, "sheet.tex", "-s,brwt,--keep-matrix"))) {
            assertThat(Files.readString(file))
                    .contains("{\\ttfamily\\char92}input", "{\\&} 50{\\%}", "=1+1")
                    .doesNotContain("\\input{x}", "a_b", "<script>");
        }
    }

    @Test
    void aPngHasTheChosenScale() throws IOException {
        int[] widths = new int[2];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = ImageIO.read(make("render", "sample:k2-10x10", "figure.png", "--scale," + (1 + 2 * i))
                            .toFile())
                    .getWidth();
        }
        assertThat(widths[1]).isCloseTo(3 * widths[0], within(3));
    }

    @Test
    void aTraceHasAFrameForEachChosenStep() throws IOException {
        assertThat(Files.readAllLines(
                        make("render", "sample:k2-10x10", "frames.tex", "--query,cell 9 6,--beamer,--steps,3-7")))
                .filteredOn(line -> line.startsWith("\\begin{frame}"))
                .hasSize(5);
    }

    @Test
    void whatIsTooLargeIsRefusedUntilARegionIsSelected() {
        Path file = folder.resolve("large.tex");
        Console refused = Console.run("", "render", "sample:java-base", "--view", "matrix", "-o", file.toString());
        assertThat(refused.err()).contains("select a region");
        assertThat(file).doesNotExist();
        assertThat(make("render", "sample:java-base", "large.tex", "--view,matrix,--region,0 31 0 31"))
                .isNotEmptyFile();
    }
}
