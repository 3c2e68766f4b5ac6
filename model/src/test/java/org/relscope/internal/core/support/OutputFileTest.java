package org.relscope.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    /** Windows does not let a file be replaced while it is open like this. */
    @Test
    void aFileThatAnotherProgramIsReadingIsSavedOver() throws IOException {
        Path file = Files.writeString(folder.resolve("week 1.txt"), "the old and longer text");
        try (InputStream viewer = new FileInputStream(file.toFile())) {
            assertThat(viewer.read()).isEqualTo('t');
            OutputFile.writeText(file, out -> out.write("new"));
        }
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("week 1.txt");
    }

    @Test
    void theLongestNamesCanBeWrittenAndBackedUp() throws IOException {
        Path file = folder.resolve("n".repeat(251) + ".csv");
        InputFiles inputs = new InputFiles();
        inputs.add(List.of(file));
        for (String text : List.of("first", "second", "third")) {
            inputs.keepDuring(List.of(file), () -> OutputFile.writeText(file, out -> out.write(text)));
        }
        assertThat(file).hasContent("third");
        assertThat(folder.resolve("n".repeat(251) + ".bak")).hasContent("first");
        assertThat(folder.resolve("n".repeat(249) + ".2.bak")).hasContent("second");
    }

    @Test
    void aFailedOrInterruptedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("m.txt"), "old");
        assertThatThrownBy(() -> OutputFile.writeText(file, out -> {
                    throw new IOException("the disk is full");
                }))
                .hasMessage(file + ": the disk is full");
        assertThatThrownBy(() ->
                        OutputFile.writeText(file, out -> Thread.currentThread().interrupt()))
                .isInstanceOf(InputException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("m.txt");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signal that asks a program to end")
    void aProgramThatIsToldToEndRemovesItsDraft() throws IOException, InterruptedException {
        Process writer = startWriter();
        writer.toHandle().destroy();
        writer.waitFor();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDraftIsClearedOnceItsWriterHasBeenKilled() throws IOException, InterruptedException {
        Path file = folder.resolve("other.txt");
        Process writer = startWriter();
        try {
            OutputFile.writeText(file, out -> out.write("1"));
            assertThat(folder.toFile().list()).hasSize(2);
            // As it would look from another machine, where its process is unknown.
            File draft = folder.toFile().listFiles((parent, name) -> name.endsWith(".part"))[0];
            Files.move(draft.toPath(), folder.resolve(".relscope-999999999-0-1.part"));
            OutputFile.writeText(file, out -> out.write("2"));
            assertThat(folder.toFile().list()).hasSize(2);
        } finally {
            writer.destroyForcibly().waitFor();
        }
        OutputFile.writeText(file, out -> out.write("3"));
        assertThat(folder.toFile().list()).containsExactly("other.txt");
    }

    /** Returns once it is in the middle of its file. */
    private Process startWriter() throws IOException {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        StuckWriter.class.getName(),
                        folder.resolve("never.txt").toString())
                .start();
        assertThat(writer.getInputStream().read()).isEqualTo('w');
        return writer;
    }

    static final class StuckWriter {
        private StuckWriter() {}

        public static void main(String[] args) {
            OutputFile.write(Path.of(args[0]), out -> {
                System.out.println("writing");
                out.write(System.in.read());
            });
        }
    }
}
