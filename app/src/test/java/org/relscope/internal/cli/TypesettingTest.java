package org.relscope.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.structure.StructureType;

/** Needs pdflatex, pdftotext and chromium, so it runs only with -Ptypesetting. */
@Tag("typesetting")
class TypesettingTest extends ExportFixture {
    static Stream<String> structures() {
        return Catalogue.all().stream().map(StructureType::id);
    }

    @ParameterizedTest
    @MethodSource("structures")
    void figuresFramesAndWorksheetsCompileAndKeepTheirLabels(String structure) throws Exception {
        String chosen = "-s," + structure;
        for (Path file : List.of(
                make("render", labelled, "figure.tex", chosen + ",--query,successors 1,--step,3"),
                make("render", labelled, "frames.tex", chosen + ",--query,cell 0 1,--beamer,--steps,1-3,--print"),
                make("exercise", labelled, "sheet.tex", chosen + ",--keep-matrix"),
                folder.resolve("sheet-key.tex"))) {
            execute("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-jobname=out", file.toString());
            assertThat(execute("pdftotext", "-raw", "out.pdf", "-").replaceAll("\\s", ""))
                    .contains(
                            LABELS.stream().map(label -> label.replace(" ", "")).toList());
        }
    }

    @Test
    void aFigureIsOnePage() throws Exception {
        Path figure = make("render", "sample:k2-10x10", "figure.tex", "--query,cell 9 6,--step,6");
        assertThat(execute("pdflatex", "-interaction=nonstopmode", figure.toString()))
                .contains("(1 page,");
    }

    @Test
    void thePageStepsWithTheArrowKeys() throws Exception {
        Path page = make("render", "sample:k2-10x10", "steps.html", "--query,cell 9 6,--step,1");
        Files.writeString(page, Files.readString(page).replace("</body>", """
                <script>
                document.title = ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'End', 'Home'].map(key => {
                  document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
                  return [...document.querySelectorAll('figure:not([hidden])')].map(shown => shown.dataset.step);
                }).join(' ');
                </script></body>"""));
        List<String> chromium = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox.
            chromium.add("--no-sandbox");
        }
        assertThat(execute(chromium.toArray(String[]::new))).contains("<title>2 3 2 12 1</title>");
    }

    private String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
