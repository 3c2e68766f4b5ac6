package org.relscope.internal.teach.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.ImportedBank.Cloze;
import org.relscope.internal.teach.exercise.ImportedBank.Gap;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

class MoodleBankTest {
    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");
    private static final Pattern ROW = Pattern.compile("<tr><th scope=\"row\"[^>]*>[^<]*</th>(<td style.*?)</tr>");

    @TempDir
    Path folder;

    static Stream<String> structures() {
        return Stream.concat(
                Catalogue.ofRelations().stream().skip(1).map(StructureType::id),
                Stream.of("k2 k=4,2", "k2 leaf=2", "bt2d teach=on"));
    }

    private List<Cloze> bank(Relation relation, String structure, int count, boolean keepsMatrix) throws Exception {
        Path file = folder.resolve("bank.xml");
        new SheetFiles(file, SheetFormat.of(file, false), 1, count)
                .write(seed -> Worksheet.of(relation, Catalogue.spec(structure), seed, keepsMatrix));
        return ImportedBank.read(file);
    }

    /** The answers are worked out from the figures in the questions, as a student would. */
    @Test
    void inAHundredVariantsEveryKeyEarnsFullMarksAndEverySlipItsFeedback() throws Exception {
        List<Cloze> bank = bank(EXAMPLE, "k2", 100, false);

        assertThat(bank.stream().map(Cloze::name)).hasSize(400).doesNotHaveDuplicates();
        assertThat(bank.stream().map(Cloze::html).limit(100)).doesNotHaveDuplicates();
        assertThat(bank.stream().map(Cloze::category).distinct())
                .hasSize(4)
                .startsWith("$course$/top/k²-tree, k = 2/1. Write the arrays");
        for (int variant = 0; variant < 100; variant++) {
            assertKeysAreRight(bank, variant, Catalogue.spec("k2"));
            List<Task> tasks = Worksheet.of(EXAMPLE, Catalogue.spec("k2"), variant + 1L, false)
                    .variant()
                    .tasks();
            for (int kind = 0; kind < 4; kind++) {
                Cloze question = bank.get(100 * kind + variant);
                tasks.get(kind).blanks().forEach(blank -> assertMarks(question.gap(blank.label()), blank));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("structures")
    void everyStructureHasABank(String structure) throws Exception {
        List<Cloze> bank = bank(EXAMPLE, structure, 2, false);
        assertKeysAreRight(bank, 0, Catalogue.spec(structure));
        assertKeysAreRight(bank, 1, Catalogue.spec(structure));
    }

    @Test
    void theUsualSlipsInThePapersExampleAreNamed() throws Exception {
        Cloze write = bank(EXAMPLE, "k2", 1, true).get(0);
        Gap second = write.gap("T, level 2");

        assertThat(write.html()).contains("with one space after every 4 bits", "padded with zeros to 16×16");
        assertThat(Stream.of("110110100100", " 1101 1010 0100 ", "1 1 0 1 1 0 1 0 0 1 0 0")
                        .map(second::mark))
                .allMatch(mark -> mark.percent() == 100);
        assertThat(write.gap("T, level 1").mark("11110").feedback()).contains("root has no bit");
        assertThat(second.mark("1101 1010 0100 0000").feedback()).contains("Only ones have children");
        assertThat(second.mark("1011 0010 1100").feedback()).contains("transposed");
        assertThat(second.mark("1011 1100 0010").feedback()).contains("down the columns of a block");
        assertThat(second.mark("1011 0101 0010").feedback()).contains("Each group is backwards");
        assertThat(write.gap("T, level 3").mark("11010010101001010101100"))
                .satisfies(mark -> assertThat(mark.percent()).isZero())
                .satisfies(mark -> assertThat(mark.feedback()).contains("Leading zeros"));
        assertThat(bank(Fixtures.sample("brwt-8x9"), "brwt", 1, true)
                        .get(0)
                        .gap("0-1")
                        .mark("001001100")
                        .feedback())
                .contains("only for the columns that reach it");
    }

    /** Moodle refuses a question without a gap, and a gap without an answer. */
    @Test
    void theSmallestMatricesHaveQuestionsToo() throws Exception {
        for (StructureType type : Catalogue.ofRelations()) {
            for (Relation tiny : List.of(Fixtures.grid("0"), Fixtures.grid("1", "0", "1"))) {
                assertThat(bank(tiny, type.id(), 1, true))
                        .as(type.id())
                        .hasSize(4)
                        .allSatisfy(question -> assertThat(question.gaps())
                                .isNotEmpty()
                                .allMatch(gap -> !gap.key().isBlank()
                                        && gap.mark(gap.key()).percent() == 100));
            }
        }
    }

    @Test
    void labelsStayText() throws Exception {
        List<String> names =
                List.of("{1:SA:=x}", "a~b#c}", "<b>&amp;]]>", "$$x$$ \\(y\\)", "@@PLUGINFILE@@", "{#1} \"*\"");
        Relation plain = Fixtures.grid("110000", "001000", "000101", "100000", "010010", "000001");
        List<Cloze> unlabelled = bank(plain, "brwt", 1, true);
        List<Cloze> bank = bank(plain.withLabels(Labels.of(names), Labels.of(names)), "brwt", 1, true);

        assertThat(bank.stream().map(Cloze::gaps))
                .containsExactlyElementsOf(unlabelled.stream().map(Cloze::gaps).toList());
        assertThat(bank.stream().map(Cloze::html))
                .allSatisfy(html -> assertThat(html).doesNotContain("{", "}", "$", "\\", "@@", "<b>&"));
        assertThat(ImportedBank.decoded(bank.get(0).html().replaceAll("<[^>]*>", "")))
                .contains(names);
    }

    @Test
    void theNameMustSuitTheFormat() {
        assertThatThrownBy(() -> SheetFormat.of(Path.of("bank.xml"), true)).hasMessageContaining("must end in .html");
        assertThatThrownBy(() -> SheetFormat.of(Path.of("bank.pdf"), false)).hasMessageContaining(".xml for Moodle");
    }

    private static void assertMarks(Gap gap, Blank blank) {
        assertThat(gap.mark(blank.key()).percent()).isEqualTo(100);
        assertThat(gap.mark(blank.spacedKey()).percent()).isEqualTo(100);
        assertThat(gap.mark(blank.key() + "1").percent()).isZero();
        assertThat(gap.mark("0" + blank.key()).percent()).isEqualTo(gap.isNumerical() ? 100 : 0);
        blank.slips()
                .forEach((slip, why) -> assertThat(gap.mark(blank.isBits() ? Blank.spaced(slip, 4) : slip))
                        .extracting(ImportedBank.Alternative::percent, ImportedBank.Alternative::feedback)
                        .containsExactly(0, why));
    }

    private static void assertKeysAreRight(List<Cloze> bank, int variant, StructureSpec spec) {
        int count = bank.size() / 4;
        Cloze write = bank.get(variant);
        assertArrays(write, figureOf(write), spec);

        Relation decoded = Fixtures.grid(
                bank.get(count + variant).gaps().stream().map(Gap::key).toArray(String[]::new));
        Cloze trace = bank.get(2 * count + variant);
        Map<String, String> given = arraysOf(decoded, spec);
        for (Cloze question : List.of(bank.get(count + variant), trace)) {
            assertThat(joined(Pattern.compile("\">([^<]*)</th><td><span[^>]*>([^<]*)<")
                            .matcher(question.html())
                            .results()
                            .map(line -> Map.entry(line.group(1), line.group(2)))))
                    .isEqualTo(given);
        }
        String query = between("The query ", " asks", trace.html());
        assertThat(trace.gaps()
                        .get(trace.gaps().size() - 1)
                        .mark(new Naive(decoded).run(QueryParser.parse(query, decoded)))
                        .percent())
                .isEqualTo(100);
        for (Gap gap : trace.gaps()) {
            Matcher rank = Pattern.compile("What is rank₁\\(T, ([0-9]+)\\)\\?").matcher(gap.label());
            if (rank.matches()) {
                String counted = given.get("T").substring(0, Integer.parseInt(rank.group(1)) + 1);
                assertThat(gap.mark("" + counted.replace("0", "").length()).percent())
                        .isEqualTo(100);
            }
        }

        Cloze update = bank.get(3 * count + variant);
        Relation before = figureOf(update);
        Naive after = new Naive(before);
        String change = between("<strong>", "), and", update.html())
                .toLowerCase(Locale.ROOT)
                .replaceAll("the pair \\(|,", "");
        assertThat(after.run(QueryParser.parse(change, before))).isEqualTo("true");
        assertArrays(update, after.relation(), spec);
    }

    private static void assertArrays(Cloze question, Relation matrix, StructureSpec spec) {
        assertThat(question.gaps()).allMatch(gap -> gap.mark(gap.key()).percent() == 100);
        assertThat(joined(question.gaps().stream().map(gap -> Map.entry(gap.label(), gap.key()))))
                .isEqualTo(arraysOf(matrix, spec));
    }

    /** The levels of each array, end to end. */
    private static Map<String, String> joined(Stream<Map.Entry<String, String>> lines) {
        return lines.collect(Collectors.toMap(
                line -> line.getKey().replaceFirst(",.*", ""),
                line -> line.getValue().replaceAll("[ |]", ""),
                String::concat));
    }

    private static Map<String, String> arraysOf(Relation matrix, StructureSpec spec) {
        Map<String, String> arrays =
                new HashMap<>(Fixtures.arrays(Instance.build(matrix, spec).structure()));
        arrays.entrySet()
                .removeIf(array -> array.getValue().isEmpty()
                        || spec.type()
                                .notation()
                                .filter(notation -> !notation.has(array.getKey()))
                                .isPresent());
        return arrays;
    }

    private static Relation figureOf(Cloze question) {
        return Fixtures.grid(ROW.matcher(question.html())
                .results()
                .map(row -> row.group(1).replaceAll("<[^>]*>", ""))
                .toArray(String[]::new));
    }

    private static String between(String start, String end, String text) {
        return text.substring(text.indexOf(start) + start.length(), text.indexOf(end));
    }
}
