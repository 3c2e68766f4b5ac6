package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands run and print what it shows, and its links lead somewhere. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^(?:<!-- (Not run|Slow): [^\\n]{10,}? -->\\n)?```(\\w*)\\n(.*?)^```$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern FILE_NAME = Pattern.compile("[\\w/.-]+\\.[a-z]{2,}|submissions");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md", "sample-data/README.md")
                            .map(ROOT::resolve),
                    manual.filter(Files::isRegularFile).sorted().toList().stream());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRunsOrSaysWhyNot(Path page) throws IOException {
        Files.copy(ROOT.resolve("examples/k2tree.py"), folder.resolve("k2tree.py"));
        for (MatchResult block : BLOCK.matcher(textOf(page)).results().toList()) {
            String lines = block.group(3);
            if (block.group(1) != null
                    && !(block.group(1).equals("Slow") && "all".equals(System.getProperty("relscope.manual")))) {
                continue;
            }
            if (lines.startsWith("$ ")) {
                for (String exchange : lines.substring(2).split("(?m)^\\$ ", -1)) {
                    replay(
                            exchange.substring(0, exchange.indexOf('\n')),
                            exchange.substring(exchange.indexOf('\n') + 1));
                }
            } else if (List.of("sh", "powershell").contains(block.group(2))) {
                lines.lines()
                        .map(this::run)
                        .forEach(result ->
                                assertThat(result.status()).as(result.err()).isZero());
            } else {
                assertThat(lines).doesNotContainPattern("(?m)^(relscope|mvn|java|sudo) ");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(BLOCK.matcher(textOf(page)).replaceAll(""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(textOf(target)
                                .lines()
                                .filter(line -> line.matches("#+ .*"))
                                .map(ManualTest::anchorOf))
                        .as("%s", target)
                        .contains(link.group(2));
            }
        }
    }

    /** What cat shows becomes that file. In other output, … stands for anything. */
    private void replay(String command, String shown) throws IOException {
        if (command.startsWith("cat ")) {
            Path file = folder.resolve(command.substring("cat ".length()));
            Files.createDirectories(file.getParent());
            Files.writeString(file, shown);
            return;
        }
        Console result = run(command);
        assertThat((result.err() + result.out()).replace(folder + File.separator, ""))
                .as(command)
                .matches(Stream.of(shown.split("…", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "(?s)", "")));
    }

    private Console run(String line) {
        List<String> words = WORD.matcher(line.replaceFirst(" +# .*", ""))
                .results()
                .map(word -> word.group(3) == null
                        ? word.group().substring(1, word.group().length() - 1)
                        : word.group())
                .map(word ->
                        FILE_NAME.matcher(word).matches() ? folder.resolve(word).toString() : word)
                .toList();
        assertThat(words.get(0))
                .as("a command that cannot be run here needs a reason: %s", line)
                .isEqualTo("relscope");
        return Console.run("", words.stream().skip(1).toArray(String[]::new));
    }

    private static String textOf(Path page) throws IOException {
        return Files.readString(page).replace("\r\n", "\n");
    }

    private static String anchorOf(String heading) {
        return heading.replaceFirst("#+ ", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd} -]", "")
                .replace(' ', '-');
    }
}
