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
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.catalogue.Catalogue;

/** Needs pdflatex, pdftotext and chromium, so it runs only with -Ptypesetting. */
@Tag("typesetting")
class TypesettingTest extends ExportFixture {
    static Stream<String> structures() {
        return Catalogue.ofRelations().stream().map(StructureType::id);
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
        assertThat(inChromium(page)).contains("<title>2 3 2 12 1</title>");
    }

    /** It runs in a frame as narrow as a phone, because a headless window cannot be made so narrow. */
    @Test
    void theSheetChecksItselfOnAPhone() throws Exception {
        Path sheet = make("exercise", "sample:k2-10x10", "sheet.html", "--interactive,--keep-matrix,--count,2");
        assertThat(sheet).content().doesNotContain("http", " src=");
        assertThat(onAPhone(sheet, """
                const [write, decode, trace] = page.forms;
                const check = form => { form.querySelector('button').click(); return form.querySelector('.marks').textContent; };
                const said = form => [...form.querySelectorAll('.blank output')].map(words => words.textContent).filter(words => words);
                const fill = (form, ...texts) => texts.forEach((text, at) => form.querySelectorAll('input')[at].value = text);
                const tap = cell => decode.querySelectorAll('input')[cell].click();
                fill(write, '11110', '11 0110,10 0100', '110 1001 0101 0010 1010 1100');
                report(check(write), ...said(write));
                fill(write, '1110', '110110100100', '0110 1001 0101 0010 1010 1100', '0011 0011 0010 0010 0001 0010 0100 0010 1000 0010 1011');
                report(check(write), said(write)[3]);
                [...decode.querySelectorAll('details td[style]')].forEach((cell, at) => cell.textContent === '1' && tap(at));
                report(check(decode));
                tap(35);
                report(check(decode), ...said(decode));
                fill(trace, ...[...trace.querySelectorAll('details .arrays td')].map(key => ' ' + key.textContent.replaceAll(' ', ', ')));
                check(trace);
                report(trace.querySelector('.marks.right') !== null, page.documentElement.scrollWidth <= 360);
                page.getElementById('variant').value = '2';
                page.getElementById('variant').dispatchEvent(new Event('change'));
                report(page.forms.length, page.querySelector('#score').textContent.split(' ')[0]);
                """))
                .containsExactly(
                        "1 of 4 right",
                        "✗ The root has no bit of its own.",
                        "✓ Right",
                        "✗ Leading zeros count: bits are not a number.",
                        "Not answered yet",
                        "3 of 4 right",
                        "✗ The first mistake is within bits 41 to 44 of this line.",
                        "10 of 10 right",
                        "9 of 10 right",
                        "✗ Row 3: One cell is wrong.",
                        "true",
                        "true",
                        "4",
                        "0");
    }

    @Test
    void theLabelsOfASheetThatChecksItselfStayText() throws Exception {
        Path sheet = make("exercise", labelled, "sheet.html", "--interactive,--keep-matrix");
        assertThat(onAPhone(sheet, """
                report(page.scripts.length, ...[...page.querySelector('.matrix').querySelectorAll('[scope=row]')].map(row => row.textContent));
                """))
                .containsExactly("1", "&lt;script&gt; 0", "a_b &amp; 50% 1", "\\input{x} 2", "=1+1 3");
    }

    /** Runs a script on a page, and returns what it reports. */
    private List<String> onAPhone(Path page, String script) throws Exception {
        String frame = "<meta charset=utf-8><pre></pre><script>function run(page) { const report = (...lines) =>"
                + " document.querySelector('pre').append(lines.join('\\n') + '\\n');" + script
                + "}</script><iframe width=360 height=640 onload='run(contentDocument)' srcdoc=\""
                + Files.readString(page).replace("&", "&amp;").replace("\"", "&quot;") + "\"></iframe>";
        String shown = inChromium(Files.writeString(folder.resolve("phone.html"), frame));
        return shown.substring(shown.indexOf("<pre>") + "<pre>".length(), shown.indexOf("</pre>"))
                .lines()
                .toList();
    }

    private String inChromium(Path page) throws IOException, InterruptedException {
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
        return execute(chromium.toArray(String[]::new));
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
