package org.relscope.internal.teach.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.relation.Relation;

class WorksheetTest {
    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");

    @TempDir
    Path folder;

    static Stream<StructureSpec> specs() {
        return Catalogue.ofRelations().stream().map(StructureSpec::of);
    }

    /** Reads the key as a student would, so that what is printed is checked, and not only what was computed. */
    @ParameterizedTest
    @MethodSource("specs")
    void theKeysOfManySeedsAgreeWithTheNaiveRelation(StructureSpec spec) throws IOException {
        new SheetFiles(folder.resolve("sheet.html"), SheetFormat.HTML, 1, 25)
                .write(seed -> Worksheet.of(EXAMPLE, spec, seed, false));
        Set<String> variants = new HashSet<>();
        for (int seed = 1; seed <= 25; seed++) {
            List<String> tasks = List.of(Files.readString(folder.resolve("sheet-" + seed + "-key.html"))
                    .split("<h2>", -1));
            Relation written = gridIn(tasks.get(1));
            Relation decoded = gridIn(tasks.get(2));
            assertThat(arraysIn(tasks.get(1))).isEqualTo(arraysOf(written, spec));
            assertThat(arraysIn(tasks.get(2))).isEqualTo(arraysOf(decoded, spec));
            assertThat(find("Answer: (.*?)</p>", tasks.get(3)))
                    .containsExactly(new Naive(decoded)
                            .run(QueryParser.parse(
                                    find("<p>The query (.*?) asks", tasks.get(3))
                                            .get(0),
                                    decoded)));
            Naive updated = new Naive(written);
            assertThat(updated.run(QueryParser.parse(
                            find("<p>(.*?)\\), and give", tasks.get(4))
                                    .get(0)
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("the pair \\(|,", ""),
                            written)))
                    .isEqualTo("true");
            assertThat(arraysIn(tasks.get(4))).isEqualTo(arraysOf(updated.relation(), spec));
            variants.add(Fixtures.pairs(written));
        }
        assertThat(variants).hasSize(25);
    }

    @Test
    void aSeedAlwaysGivesTheSameSheetWhichHoldsNoAnswer() throws IOException {
        for (String name : List.of("one.html", "other.html")) {
            new SheetFiles(folder.resolve(name), SheetFormat.HTML, 7, 1)
                    .write(seed -> Worksheet.of(EXAMPLE, Catalogue.spec("k2"), seed, true));
        }
        assertThat(folder.resolve("one.html")).hasSameTextualContentAs(folder.resolve("other.html"));
        assertThat(Files.readString(folder.resolve("one-key.html"))).contains("1110 1101 1010", "Answer:");
        assertThat(Files.readString(folder.resolve("one.html"))).doesNotContain("1110 1101 1010", "Answer:");
    }

    @ParameterizedTest
    @MethodSource("specs")
    void everyFormatStatesEachTaskAndEachOfItsRules(StructureSpec spec) throws IOException {
        Worksheet sheet = Worksheet.of(EXAMPLE, spec, 3, true);
        for (SheetFormat format : SheetFormat.values()) {
            Path file = folder.resolve(format + "." + format.extension());
            new SheetFiles(file, format, 3, 1).write(seed -> sheet);
            // Each format has its own markup for symbols, so only the words are compared.
            String words = wordsOf(Files.readString(file));
            assertThat(words)
                    .contains(wordsOf(
                            spec.type().notation().map(Notation::convention).orElse("")));
            for (Task task : sheet.variant().tasks()) {
                for (String sentence : (task.text() + " " + task.rules()).split("(?<=\\.) ", -1)) {
                    assertThat(words).as("%s: %s", format, sentence).contains(wordsOf(sentence));
                }
            }
        }
    }

    private static String wordsOf(String text) {
        return text.replaceAll("\\\\[a-zA-Z]+|&\\w+;", "").replaceAll("[^a-zA-Z]", "");
    }

    /** The checksums are those of the matrices and arrays in the keys that version 1.1.0 writes. */
    @ParameterizedTest
    @CsvSource({"k2, 264365a5", "k2ones, 77d40b4b", "dk2, 264365a5", "rice, 73d0894e"})
    void aSeedGivesTheSheetThatItGaveInEarlierVersions(String structure, String checksum) throws IOException {
        Path sheet = folder.resolve("sheet.html");
        new SheetFiles(sheet, SheetFormat.HTML, 7, 1)
                .write(seed -> Worksheet.of(EXAMPLE, Catalogue.spec(structure), seed, false));
        CRC32 sum = new CRC32();
        find("(?s)<table(.*?)</table>", Files.readString(folder.resolve("sheet-key.html")))
                .forEach(table -> sum.update(table.getBytes(StandardCharsets.UTF_8)));
        assertThat(sum.getValue()).isEqualTo(Long.parseLong(checksum, 16));
    }

    @Test
    void aLargeRelationGivesASmallWindowAndCannotBeKept() {
        Relation large = Fixtures.sample("java-base");
        assertThat(Worksheet.of(large, Catalogue.spec("k2"), 1, false)
                        .written()
                        .relation()
                        .rows())
                .isEqualTo(8);
        assertThatThrownBy(() -> Worksheet.of(large, Catalogue.spec("k2"), 1, true))
                .hasMessageContaining("too large to work by hand");
    }

    private static Relation gridIn(String html) {
        return Fixtures.grid(
                find(
                                "(?s)<tr><th>[0-9]+</th>(.*?)</tr>",
                                find("(?s)class=\"grid\">(.*?)</table>", html).get(0))
                        .stream()
                        .map(row -> row.replaceAll("<[^>]*>|\\s", ""))
                        .toArray(String[]::new));
    }

    private static List<String> arraysIn(String html) {
        return find(
                        "<td>(.*?)</td>",
                        find("(?s)class=\"lines\">(.*?)</table>", html).get(0))
                .stream()
                .map(array -> array.replace(" ", "").replace("(empty)", ""))
                .toList();
    }

    private static List<String> arraysOf(Relation relation, StructureSpec spec) {
        return List.copyOf(
                Fixtures.arrays(Instance.build(relation, spec).structure()).values());
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
