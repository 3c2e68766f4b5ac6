package org.relscope.internal.teach.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class SequenceTasksTest {
    private static final int SEEDS = Integer.getInteger("relscope.tasks", 3);
    private static final List<String> BITMAPS =
            List.of("sample:blocks", "sample:sparse", "sample:skewed", "bits:0", "bits:11");
    private static final List<String> STRINGS = List.of(
            "sample:abracadabra", "sample:gattaca", "sample:rain", "sample:numbers", "text:a", "text:}~#<b>*]]> \\%&");

    @TempDir
    Path folder;

    static Stream<StructureSpec> specs() {
        return Stream.concat(
                Catalogue.all().stream().map(StructureSpec::of).filter(SequenceTasks::suits),
                Stream.of(
                                "bitmap block=3 superblock=9",
                                "rrr block=4",
                                "dynamic-bitmap block=4",
                                "wt shape=huffman",
                                "wt split=larger",
                                "wt arity=3",
                                "wt arity=4 split=larger",
                                "wm bitmaps=rrr",
                                "bt1d arity=3 leaf=1")
                        .map(Catalogue::spec));
    }

    private static Relation open(String location) {
        return new Source(location, null).read(Progress.NONE).relation();
    }

    private static Stream<Relation> subjectsOf(StructureSpec spec) {
        return (spec.type().subject() == SubjectKind.BITMAP ? BITMAPS : STRINGS)
                .stream().map(SequenceTasksTest::open);
    }

    private static Worksheet sheet(Relation base, StructureSpec spec, long seed) {
        return Worksheet.of(
                base, spec, seed, seed == 0 && Worksheet.whyNotKept(base, spec).isEmpty());
    }

    private static Map<String, String> keysOf(List<Blank> blanks) {
        return blanks.stream().collect(Collectors.toMap(Blank::label, Blank::key));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theWordsOfATaskLeadToItsKey(StructureSpec spec) {
        String id = spec.type().id();
        subjectsOf(spec)
                .forEach(base -> LongStream.range(0, SEEDS).forEach(seed -> {
                    Worksheet sheet = sheet(base, spec, seed);
                    List<Task> tasks = sheet.variant().tasks();
                    Sequence decoded = SequenceTasks.sequenceOf(sheet.decoded());

                    assertThat(keysOf(tasks.get(0).blanks()))
                            .isEqualTo(
                                    ByTheRules.arraysOf(SequenceTasks.sequenceOf(sheet.written()), tasks.get(0), id));
                    assertThat(keysOf(tasks.get(1).given())).isEqualTo(ByTheRules.arraysOf(decoded, tasks.get(1), id));
                    assertThat(keysOf(tasks.get(3).blanks()))
                            .isEqualTo(
                                    ByTheRules.arraysOf(SequenceTasks.sequenceOf(sheet.updated()), tasks.get(3), id));
                    tasks.get(2)
                            .blanks()
                            .forEach(blank -> assertThat(blank.key()).isEqualTo(scan(decoded, blank.subject())));
                    assertThat(tasks.stream()
                                    .flatMap(task -> Stream.concat(
                                            Stream.of(task.text(), task.rules()), task.working().stream())))
                            .noneMatch(words -> words.matches(".*\\b(row|column|pair)s?\\b.*"));
                }));
    }

    /** Answers a call such as "rank(a, 7)" or "select₀(B, 2)". */
    private static String scan(Sequence sequence, String call) {
        List<String> symbols = Arrays.stream(sequence.toArray())
                .mapToObj(sequence.alphabet()::name)
                .toList();
        int last = Integer.parseInt(call.replaceAll(".*[( ]|\\)", ""));
        String sought = sequence.isBitmap() ? (call.contains("₁") ? "1" : "0") : call.replaceAll(".*\\(|,.*", "");
        int[] places = IntStream.range(0, symbols.size())
                .filter(at -> symbols.get(at).equals(sought))
                .toArray();
        return call.startsWith("access")
                ? symbols.get(last)
                : ""
                        + (call.startsWith("rank")
                                ? Collections.frequency(symbols.subList(0, last + 1), sought)
                                : places[last - 1]);
    }

    @Test
    void whatIsReadBackIsTheStringOrTheCountsOfItsBlocks() {
        Function<String, Map<String, String>> ofBits =
                spec -> keysOf(SequenceTasks.decode(Fixtures.instance(open("bits:0111000010110010"), spec))
                        .blanks());

        assertThat(keysOf(SequenceTasks.decode(Fixtures.instance(open("text:abba"), "wm"))
                        .blanks()))
                .isEqualTo(Map.of("The string", "a b b a"));
        assertThat(ofBits.apply("rrr")).isEqualTo(Map.of("B", "0111000010110010"));
        assertThat(ofBits.apply("bitmap")).isEqualTo(Map.of("ones", "3 0 3 1"));
        assertThat(ofBits.apply("dynamic-bitmap")).isEqualTo(Map.of("starts", "0 8", "ones", "0 3"));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void moodleGivesMarksForEachKeyAndNoneForASlip(StructureSpec spec) throws Exception {
        Relation base = subjectsOf(spec).reduce((earlier, later) -> later).orElseThrow();
        Path file = folder.resolve("bank.xml");
        new SheetFiles(file, SheetFormat.MOODLE, 0, 1).write(seed -> sheet(base, spec, seed));

        List<ImportedBank.Cloze> bank = ImportedBank.read(file);
        List<Task> tasks = sheet(base, spec, 0).variant().tasks();
        assertThat(bank).hasSameSizeAs(tasks);
        for (int number = 0; number < tasks.size(); number++) {
            ImportedBank.Cloze question = bank.get(number);
            assertThat(question.gaps()).hasSameSizeAs(tasks.get(number).blanks());
            assertThat(question.html()).doesNotContain("{", "}", "<b>");
            for (Blank blank : tasks.get(number).blanks()) {
                ImportedBank.Gap gap = question.gap(blank.label());
                assertThat(gap.mark(blank.key()).percent()).isEqualTo(100);
                assertThat(gap.mark(blank.key() + "1").percent()).isZero();
                blank.slips()
                        .forEach((slip, why) ->
                                assertThat(gap.mark(slip)).isEqualTo(new ImportedBank.Alternative(0, slip, why)));
            }
        }
    }

    @Test
    void aPrintedSheetHasTheStringAndOnlyItsKeyHasTheBits() throws IOException {
        for (SheetFormat format : List.of(SheetFormat.HTML, SheetFormat.LATEX)) {
            SheetFiles files = new SheetFiles(folder.resolve("sheet." + format.extension()), format, 0, 1);
            files.write(seed -> sheet(open("text:abracadabra"), Catalogue.spec("wt"), seed));

            assertThat(Files.readString(files.all().get(0)))
                    .contains("a, b, c, d and r")
                    .doesNotContain("0010 1010 010", "U+");
            assertThat(Files.readString(files.all().get(1))).contains("0010 1010 010", "the answer is");
        }
    }

    @Test
    void aSubjectThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> Worksheet.of(open("sample:random"), Catalogue.spec("wt"), 1, false))
                .hasMessageStartingWith("wt holds a string");
        assertThatThrownBy(() -> Worksheet.of(open("bits:" + "01".repeat(40)), Catalogue.spec("bitmap"), 1, true))
                .hasMessage("a bitmap can be kept for work by hand only if it has 2 to 64 positions, not 80");
    }

    @ParameterizedTest
    @MethodSource("specs")
    void predictModeAsksOfPositionsAndSymbolsAndTakesItsOwnAnswers(StructureSpec spec) {
        subjectsOf(spec).filter(base -> base.columns() > 2).forEach(base -> {
            Sequence sequence = Sequences.in(base).orElseThrow();
            Random random = new Random(1);
            List<Query> queries = new ArrayList<>(SequenceVariants.queries(sequence, random));
            queries.addAll(List.of(
                    SequenceVariants.update(sequence, random),
                    Query.of(Operation.BUILD),
                    Query.of(Operation.QUANTILE, 1, 9, 4)));
            for (Query query : queries) {
                Trace trace =
                        Instance.build(base, spec).record(query, Progress.NONE).trace();
                assertThat(IntStream.rangeClosed(0, trace.lastIndex())
                                .mapToObj(step -> Questions.before(trace, step))
                                .flatMap(Optional::stream))
                        .allSatisfy(question -> {
                            assertThat(question.judge(question.right()).isRight())
                                    .isTrue();
                            assertThat(question.prompt() + question.slips())
                                    .doesNotContainPattern("\\b(row|column|pair)s?\\b");
                        });
            }
        });
    }
}
