package org.relscope.internal.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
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
}
