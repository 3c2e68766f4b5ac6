package org.relscope.internal.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.catalogue.Catalogue;

class ExternalProgramTest {
    private static final Duration AMPLE = Duration.ofSeconds(50);

    @TempDir
    Path folder;

    private static Program misbehaving(String... arguments) {
        return new ExternalProgram(Misbehaving.command(arguments), Optional.empty());
    }

    private static Failure failureOf(Program program, Duration limit) {
        TestPlan plan = new TestPlan(Catalogue.spec("k2"), 1, 1, List.of(), TestPlan.InputForm.PAIRS, limit);
        return new Judge(program, plan)
                .judge(new MatrixCase(1, 1, List.of(), List.of()), () -> {})
                .orElseThrow();
    }

    /** A process that has ended but was never collected still counts as alive, and has no command. */
    private static void assertNoneRuns(Stream<ProcessHandle> processes) {
        assertThat(processes.filter(
                        process -> process.isAlive() && process.info().command().isPresent()))
                .isEmpty();
    }

    @Test
    void theMatrixComesInAFileIfAnArgumentAsksForIt() {
        assertThat(misbehaving("echo", "{matrix}")
                        .run("1 1 0\n", "cell 0 0\n", AMPLE, Progress.NONE)
                        .text())
                .isEqualTo("1 1 0\nand cell 0 0\n");
    }

    @Test
    void aCrashAHangAndEndlessOutputAreFindings() {
        Cause crash = failureOf(misbehaving("crash"), AMPLE).cause();
        assertThat(crash.id()).isEqualTo("crash");
        assertThat(crash.explanation()).contains("status 1", "IllegalStateException: no such level");
        assertThat(failureOf(misbehaving("sleep"), Duration.ofMillis(100))
                        .cause()
                        .id())
                .isEqualTo("timeout");
        Cause flood = failureOf(misbehaving("flood"), AMPLE).cause();
        assertThat(flood.id()).isEqualTo("timeout");
        assertThat(flood.explanation()).contains("more than 16 MiB");
    }

    @Test
    void aChildThatOutlivesTheProgramIsEnded() {
        Program.Result result =
                misbehaving("leave", folder.resolve("sign").toString()).run("", "", AMPLE, Progress.NONE);
        assertThat(result.ending()).isEqualTo(Program.Ending.EXITED);
        assertThat(result.text()).matches("[0-9]+ [0-9]+\\R");
        assertNoneRuns(Stream.of(result.text().strip().split(" "))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream()));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void soIsOneThatHasLeftTheSessionAndLostItsParent() {
        String daemon =
                "(setsid sh -c 'echo $$ > pid.new; mv pid.new pid; exec sleep 60' >/dev/null 2>&1 &); until cat pid; do sleep 0.01; done";
        Program.Result result =
                new ExternalProgram(List.of("sh", "-c", daemon), Optional.of(folder)).run("", "", AMPLE, Progress.NONE);
        assertNoneRuns(ProcessHandle.of(Long.parseLong(result.text().strip())).stream());
    }

    @Test
    void cancellingEndsTheProgramAndItsChildren() {
        Path sign = folder.resolve("sign");
        List<ProcessHandle> family = new ArrayList<>();
        Progress cancelling = (stage, done, total) -> {
            if (Files.exists(sign)) {
                ProcessHandle.current().descendants().forEach(family::add);
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> misbehaving("hang", sign.toString()).run("", "", AMPLE, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(family).hasSizeGreaterThanOrEqualTo(2);
        assertNoneRuns(family.stream());
    }

    @Test
    void aCommandThatDoesNotExistCannotBeStarted() {
        String missing = folder.resolve("missing").toString();
        assertThatThrownBy(
                        () -> new ExternalProgram(List.of(missing), Optional.empty()).run("", "", AMPLE, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("the command " + missing + " cannot be started: ");
    }

    @Test
    void aTypedCommandIsSplitOutsideQuotes() {
        assertThat(ExternalProgram.wordsOf(" \"C:\\My programs\\k2.exe\"  --in='a b' {matrix} \"\""))
                .containsExactly("C:\\My programs\\k2.exe", "--in=a b", "{matrix}", "");
    }
}
