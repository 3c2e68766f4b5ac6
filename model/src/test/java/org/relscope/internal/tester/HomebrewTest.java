package org.relscope.internal.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class HomebrewTest {
    private static final String FINDERS_PATH = "/usr/bin:/bin:/usr/sbin:/sbin";

    @TempDir
    private Path folder;

    @BeforeEach
    void installAProgram() throws IOException {
        Path program = Files.writeString(folder.resolve("brewed"), "#!/bin/sh\necho \"brewed $1\"\n");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
    }

    private ProcessBuilder started(String path, String... command) {
        ProcessBuilder builder = new ProcessBuilder(List.of(command));
        builder.environment().put("PATH", path);
        new Homebrew(List.of(folder.resolve("absent"), folder)).addTo(builder);
        return builder;
    }

    private static String outputOf(ProcessBuilder builder) throws IOException {
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    @Test
    void underTheFindersPathAProgramIsFoundByNameAndByTheScriptsThatCallIt() throws IOException {
        assertThat(outputOf(started(FINDERS_PATH, "brewed", "tea"))).isEqualTo("brewed tea");
        assertThat(outputOf(started(FINDERS_PATH, "sh", "-c", "brewed beer"))).isEqualTo("brewed beer");
    }

    @Test
    void aChosenPathAndAProgramInTheWorkingFolderAreLeftAlone() {
        ProcessBuilder chosen = started("/bin", "brewed");
        assertThat(chosen.command()).containsExactly("brewed");
        assertThat(chosen.environment()).containsEntry("PATH", "/bin");
        assertThat(started(FINDERS_PATH, "./brewed").command()).containsExactly("./brewed");
    }
}
