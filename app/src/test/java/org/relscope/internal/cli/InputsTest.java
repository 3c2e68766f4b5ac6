package org.relscope.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.relation.Relation;

/** Files as people type, paste and download them, against their right readings. */
public class InputsTest {
    @TempDir
    Path folder;

    /** A row of expected.tsv. */
    public record Case(Path file, List<String> options, String edges) {
        /** As "convert" writes an edge list. */
        public static String edgesOf(Relation relation) {
            StringBuilder text =
                    new StringBuilder("# rows " + relation.rows() + " columns " + relation.columns() + "\n");
            relation.forEach(
                    (row, column) -> text.append(row).append(' ').append(column).append('\n'));
            return text.toString();
        }
    }

    public static List<Case> cases() throws IOException, URISyntaxException {
        Path table = Path.of(InputsTest.class
                .getResource("/org/relscope/inputs/expected.tsv")
                .toURI());
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t")))
                .map(fields -> new Case(
                        table.resolveSibling(fields.get(0)),
                        fields.get(1).isEmpty()
                                ? List.of()
                                : List.of(fields.get(1).split(" ")),
                        "# rows " + fields.get(2) + " columns " + fields.get(3) + "\n"
                                + fields.get(4).replace(' ', '\n').replace(',', ' ') + "\n"))
                .toList();
    }

    @Test
    void everyInputIsReadRightly() throws IOException, URISyntaxException {
        Path out = folder.resolve("out.edges");
        assertThat(cases()).hasSize(36);
        for (Case input : cases()) {
            Console result = Console.run(
                    "",
                    Stream.concat(
                                    Stream.of("convert", input.file().toString(), out.toString()),
                                    input.options().stream())
                            .toArray(String[]::new));
            assertThat(result.status()).as(result.err()).isZero();
            assertThat(Files.readString(out)).as(input.file().toString()).isEqualTo(input.edges());
        }
    }

    @Test
    void aGuessOrADoubtNamesItsOption() throws IOException {
        String words = Files.writeString(folder.resolve("words.csv"), "word,page\ntree,intro\nrank,index\n")
                .toString();
        assertThat(Console.run("", "info", words).err()).contains("with --header", "with --two-sided");
        String square = Files.writeString(folder.resolve("square.txt"), "[[0, 2], [3, 0]]")
                .toString();
        assertThat(Console.run("", "info", square).err()).contains("say which with --format grid or --format edges");
        assertThat(Console.run("", "info", square, "--format", "grid", "--from-one")
                        .err())
                .contains("--from-one has no effect on a grid");
        assertThat(Console.run("", "info", words, "--encoding", "none").err())
                .contains("there is no encoding \"none\"");
    }

    @Test
    void convertKeepsAWorkspacesFreeRows() throws IOException {
        Path in = Files.writeString(
                folder.resolve("in.relscope"), "relscope-workspace 1\nsize 3 3 1\nfree-row 2\nrow 0 1\nend\n");
        Path out = folder.resolve("out.relscope");
        Console.output("convert", in.toString(), out.toString());
        assertThat(Files.readAllLines(out)).contains("free-row 2");
    }
}
