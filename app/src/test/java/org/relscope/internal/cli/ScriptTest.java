package org.relscope.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.cli.Console.output;
import static org.relscope.internal.cli.Console.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.cli.parts.ScriptLines;

class ScriptTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void aScriptIsReadAsEditorsAndShellsSaveIt(String encoding, boolean hasMark) throws IOException {
        Path roads = Files.writeString(folder.resolve("roads.txt"), "León Cádiz\nCádiz Œuf\nLeón Œuf\n");
        String text = (hasMark ? "\ufeff" : "") + "cell León Cádiz\r\n\r\n# € each\r\ncell Œuf León";
        Path script = Files.write(folder.resolve("my script.txt"), text.getBytes(Charset.forName(encoding)));
        assertThat(output("query", roads.toString(), "--script", script.toString()))
                .isEqualTo("true\nfalse\n");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "cp850"})
    void aLineIsGivenBeforeTheNextIsAskedFor(String encoding) throws IOException {
        InputStream waiting = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("this would wait for a program that waits for its answer");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        };
        InputStream typed = new ByteArrayInputStream("successors León\n".getBytes(Charset.forName(encoding)));
        ScriptLines lines = new ScriptLines(new SequenceInputStream(typed, waiting), Charset.forName("cp850"));
        assertThat(lines.next()).isEqualTo("successors León");
    }

    @Test
    void anEmptyScriptHasNoLines() throws IOException {
        assertThat(new ScriptLines(InputStream.nullInputStream(), UTF_8).next()).isNull();
    }

    @Test
    void aNameThatNoFileCanHaveIsNoInternalError() {
        assertThat(run("", "query", "sample:k2-10x10", "--script", "a\0b").err())
                .endsWith("this system cannot have a file of that name\n");
    }
}
