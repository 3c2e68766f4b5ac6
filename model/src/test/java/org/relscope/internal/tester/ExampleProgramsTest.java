package org.relscope.internal.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.catalogue.Catalogue;

/**
 * The programs in the folder examples, as they are and with each bug of bugs.tsv planted. Java and Python take long to
 * start, so they get fewer cases and no bugs unless -Drelscope.examples=all is given.
 */
class ExampleProgramsTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final boolean RUNS_ALL = "all".equals(System.getProperty("relscope.examples"));

    private static final Map<String, String> STRUCTURES = Map.of("k2tree", "k2", "bitmap", "bitmap", "wavelet", "wt");

    @TempDir
    Path folder;

    static Stream<List<String>> bugs() throws IOException {
        return Files.readAllLines(EXAMPLES.resolve("bugs.tsv")).stream().skip(1).map(line -> List.of(line.split("\t")));
    }

    /** Compiles the source if it needs that. Skips the test if the language is not installed. */
    private List<String> commandFor(String file, String source) throws IOException {
        String path = Files.writeString(folder.resolve(file), source).toString();
        if (file.endsWith(".py")) {
            return List.of(installed("python3", "python"), "-S", path);
        }
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        String binary = folder.resolve("program.exe").toString();
        Program.Result compiled = run(
                file.endsWith(".c")
                        ? List.of(installed("cc", "gcc"), "-std=c99", "-Wall", "-Werror", "-o", binary, path)
                        : List.of(installed(tools.resolve("javac").toString()), "-J-XX:TieredStopAtLevel=1", path));
        assertThat(compiled.status()).as(compiled.errors()).isZero();
        return file.endsWith(".c")
                ? List.of(binary)
                : List.of(
                        tools.resolve("java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        folder.toString(),
                        file.replace(".java", ""));
    }

    private static String installed(String... names) {
        Optional<String> found =
                Stream.of(names).filter(ExampleProgramsTest::answers).findFirst();
        assumeTrue(found.isPresent(), names[0] + " is not installed");
        return found.orElseThrow();
    }

    private static boolean answers(String tool) {
        try {
            return run(List.of(tool, "--version")).status() == 0;
        } catch (InputException missing) {
            return false;
        }
    }

    private static Program.Result run(List<String> command) {
        return new ExternalProgram(command, Optional.empty()).run("", "", Duration.ofMinutes(2), Progress.NONE);
    }

    private static Tester.Report test(String file, List<String> command, boolean asksForAnswers, int cases) {
        StructureSpec spec =
                Catalogue.spec(STRUCTURES.get(file.toLowerCase(Locale.ROOT).replaceFirst("\\..*", "")));
        List<Operation> operations =
                asksForAnswers ? TestPlan.usualOperations(spec.type().subject()) : List.of();
        return Tester.test(
                new ExternalProgram(
                        Stream.concat(command.stream(), Stream.of("--log")).toList(), Optional.empty()),
                new TestPlan(spec, 1, cases, operations, TestPlan.InputForm.PAIRS, Duration.ofMinutes(1)),
                Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k2tree.c",
                "k2tree.py",
                "K2Tree.java",
                "bitmap.c",
                "bitmap.py",
                "Bitmap.java",
                "wavelet.c",
                "wavelet.py",
                "Wavelet.java"
            })
    void eachPasses(String file) throws IOException {
        List<String> command = commandFor(file, Files.readString(EXAMPLES.resolve(file)));
        int cases = RUNS_ALL || file.endsWith(".c") ? TestPlan.USUAL_CASES : 6;
        assertThat(test(file, command, true, cases).failure().map(Failure::message))
                .isEmpty();
        if (!file.toLowerCase(Locale.ROOT).startsWith("bitmap")) {
            assertThat(test(file, command, false, RUNS_ALL ? cases : 2)
                            .failure()
                            .map(Failure::message))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void eachPlantedBugShrinksAndIsNamed(List<String> bug) throws IOException {
        String cause = bug.get(2);
        String file = bug.get(3);
        String source = Files.readString(EXAMPLES.resolve(file));
        assertThat(source).containsOnlyOnce(bug.get(4));
        if (!RUNS_ALL && !file.endsWith(".c")) {
            return;
        }
        boolean isInQuery = bug.get(1).equals("query");
        Tester.Report report =
                test(file, commandFor(file, source.replace(bug.get(4), bug.get(5))), isInQuery, TestPlan.USUAL_CASES);
        Failure failure = report.failure().orElseThrow();
        if (RUNS_ALL) {
            System.out.println(file + ", " + bug.get(0) + ", " + report.runs() + " runs. " + failure.message());
        }
        if (failure.testCase() instanceof SequenceCase sequence) {
            assertThat(sequence.length()).isLessThanOrEqualTo(cause.contains(" ") ? 513 : 3);
        } else {
            assertThat(failure.testCase().matrix().pairs()).isLessThanOrEqualTo(3);
        }
        assertThat(report.runs()).isLessThan(100);
        assertThat(failure.cause().id()).isEqualTo(isInQuery ? "wrong-answer" : cause);
        if (cause.matches("[a-z][-a-z0-9]*")) {
            assertThat(failure.message()).contains("Cause (" + cause + ")");
        } else {
            assertThat(failure.message()).doesNotContain("Cause").endsWith(cause.equals("-") ? "\"." : cause + ".");
        }
    }
}
