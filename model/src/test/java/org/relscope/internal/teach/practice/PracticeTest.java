package org.relscope.internal.teach.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.teach.exercise.Blank;
import org.relscope.internal.teach.exercise.SequenceTasks;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.exercise.Tasks;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Region;

class PracticeTest {
    private static final int SEEDS = Integer.getInteger("relscope.tasks", 2);

    static Stream<StructureSpec> specs() {
        return Stream.concat(
                Catalogue.ofRelations().stream()
                        .filter(type -> type.notation().isPresent())
                        .map(StructureSpec::of),
                Stream.of("k2 k=3", "k2 k=4", "k2ones k=4,2", "bt2d k=3", "dk2 k=16 leaf=4")
                        .map(Catalogue::spec));
    }

    private static Stream<Problem> problems(Task.Kind kind, StructureSpec spec) {
        Random random = new Random(1);
        return IntStream.range(0, SEEDS).mapToObj(seed -> Problem.of(kind, spec, seed % 3 == 0, random));
    }

    private static Feedback judge(Problem problem, Draft draft) {
        return new Examiner(problem, draft).feedback();
    }

    /** As at the keyboard, where a number needs a move after it. */
    private static Draft type(Draft start, Stream<Blank> blanks) {
        return type(
                start,
                blanks.map(blank -> blank.key() + (blank.isBits() ? "" : " ")).collect(Collectors.joining()));
    }

    private static Draft type(Draft start, String keys) {
        Draft draft = start;
        for (int at = 0; at < keys.length(); at++) {
            draft = keys.charAt(at) == ' ' ? draft.moved(1) : draft.typed(keys.charAt(at) - '0');
        }
        return draft;
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theKeyTypedInOneGoGrowsTheRightTree(StructureSpec spec) {
        problems(Task.Kind.WRITE, spec).forEach(problem -> {
            assertThat(judge(problem, problem.start()).outcome()).isEqualTo(Feedback.Outcome.UNFINISHED);
            Draft draft = type(problem.start(), problem.task().blanks().stream());

            assertThat(judge(problem, draft)).isEqualTo(Feedback.RIGHT);
            assertThat(draft.lines()).allMatch(line -> line.values().size() == line.wanted());
            assertThat(nodesOf(problem.structureOf(draft).tree()))
                    .isEqualTo(nodesOf(problem.key().structure().tree()));
            assertThat(Fixtures.arrays(problem.modelAnswer().get().last().structure()))
                    .isEqualTo(Fixtures.arrays(problem.key().structure()));
        });
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theHintFindsAnyBitThatIsFlipped(StructureSpec spec) {
        Random random = new Random(2);
        problems(Task.Kind.WRITE, spec)
                .filter(problem -> spec.type().notation().orElseThrow().isUnique())
                .forEach(problem -> {
                    Draft there = type(problem.start(), problem.task().blanks().stream())
                            .moved(-random.nextInt(40));
                    Feedback feedback = judge(problem, there.flipped());

                    assertThat(feedback.outcome()).isNotEqualTo(Feedback.Outcome.RIGHT);
                    assertThat(feedback.place()).contains(there.cursor());
                    assertThat(feedback.hint()).contains(there.position().toString());
                });
    }

    @ParameterizedTest
    @MethodSource("specs")
    void onlyTheMatrixOfTheArraysIsRight(StructureSpec spec) {
        problems(Task.Kind.DECODE, spec).forEach(problem -> {
            Draft draft = type(problem.start(), problem.task().blanks().stream());
            assertThat(judge(problem, draft)).isEqualTo(Feedback.RIGHT);

            Draft there = draft.moved(-5);
            Feedback feedback = judge(problem, there.flipped());
            assertThat(feedback.cause()).matches("Your matrix (lacks 1 pair|has 1 pair too many)\\.");
            assertThat(feedback.cells()
                            .orElseThrow()
                            .contains(Region.cell(
                                    there.cursor().line(), there.cursor().index())))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @MethodSource("specs")
    void anUpdateCanBeSolvedAndItsModelAnswerEndsInTheKey(StructureSpec spec) {
        problems(Task.Kind.UPDATE, spec).forEach(problem -> {
            Trace trace = problem.modelAnswer().get();
            assertThat(arraysOf(trace.first().structure()))
                    .isEqualTo(arraysOf(problem.shown().structure()));
            assertThat(arraysOf(trace.last().structure()))
                    .isEqualTo(arraysOf(problem.key().structure()));
            if (spec.type().id().equals("binrel-wt")) {
                // A pair is one entry on each level, so nothing flips.
                assertThat(trace.frames()).noneMatch(frame -> frame.step().action() instanceof Action.Flip);
            }
            assertThat(judge(problem, problem.start()).cause()).isEqualTo("Nothing has been changed yet.");

            Draft draft = problem.start();
            for (Blank blank : problem.task().blanks()) {
                draft = retyped(draft, blank);
            }
            for (int line = draft.lines().size() - 1; line >= 0; line--) {
                while (line < draft.lines().size()
                        && draft.lines().get(line).values().size()
                                > draft.lines().get(line).wanted()) {
                    draft = draft.at(new Draft.Place(line, Integer.MAX_VALUE)).removed(StoredArray.BLANK);
                }
            }
            assertThat(judge(problem, draft)).isEqualTo(Feedback.RIGHT);
        });
    }

    private static Draft retyped(Draft draft, Blank blank) {
        int line = (int)
                draft.lines().stream().takeWhile(each -> !each.isFor(blank)).count();
        return type(draft.at(new Draft.Place(line, 0)), Stream.of(blank));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void anyKeysAtAllGetAVerdict(StructureSpec spec) {
        Random random = new Random(3);
        Stream.of(Task.Kind.WRITE, Task.Kind.UPDATE, Task.Kind.DECODE)
                .flatMap(kind -> problems(kind, spec).skip(1))
                .forEach(problem -> {
                    Draft draft = problem.start();
                    for (int key = 1; key <= 30; key++) {
                        draft = switch (random.nextInt(9)) {
                            case 0 -> draft.moved(random.nextInt(41) - 20);
                            case 1 -> draft.flipped();
                            case 2 -> draft.inserted();
                            case 3 -> draft.removed(problem.blank());
                            case 4 -> draft.erased(problem.blank());
                            default -> draft.typed(random.nextInt(draft.line().isBits() ? 2 : 10));
                        };
                        if (key % 10 == 0) {
                            Feedback feedback = judge(problem, draft);
                            assertThat(feedback.equals(Feedback.RIGHT)
                                            || (feedback.cause().matches(".*\\S\\.")
                                                    && feedback.hint().startsWith("Look at")))
                                    .as("%s", feedback)
                                    .isTrue();
                            assertThat(nodesOf(problem.structureOf(draft).tree()))
                                    .isNotEmpty();
                        }
                    }
                });
    }

    @Test
    void theDebuggerNamesTheMistakesThatPeopleMake() {
        Instance key = Instance.build(Fixtures.sample("k2-10x10"), Catalogue.spec("k2"));
        Problem problem =
                new Problem(Tasks.write(key), key, key, Draft.growing(new DraftLines(key), List.of()), () -> null);
        Function<String, String> causeOf = bits ->
                judge(problem, type(problem.start(), bits.replace(" ", ""))).cause();
        Map<String, String> turned =
                Fixtures.arrays(Instance.build(Reordering.TRANSPOSED.apply(key.relation(), 0), key.spec())
                        .structure());
        String tree = "1110 1101 1010 0100 0110 1001 0101 0010 1010 1100";
        String leaves = "0011 0011 0010 0010 0001 0010 0100 0010 1000 0010 1010";

        assertThat(causeOf.apply(turned.get("T") + turned.get("L"))).startsWith("Rows and columns are swapped");
        assertThat(causeOf.apply(tree + leaves.replace("1010", "1110")))
                .isEqualTo("These arrays are sound, but their matrix has 1 pair too many.");
        assertThat(causeOf.apply(tree + leaves.replace("1010", "0000"))).contains("a 1 has children that are all 0");
        assertThat(causeOf.apply(tree + "0011")).isEqualTo("40 slots are still empty.");
        assertThat(causeOf.apply(tree + leaves + "0000")).contains("L has 48 entries but should have 44");
        assertThat(causeOf.apply("1110 1101 0110 1001 0101 1010 0010 1010 0100 1100" + leaves))
                .contains("depth-first");
        assertThat(causeOf.apply("1" + tree + leaves)).isEqualTo("The root has no bit of its own.");
    }

    @Test
    void aGroupInTheWrongPlaceIsRecognised() {
        Instance before = Instance.build(Fixtures.grid("0000", "0000", "0010", "0001"), Catalogue.spec("k2"));
        Query insert = Query.of(Operation.INSERT, 0, 1);
        Instance after = before.run(insert).after();
        Problem problem = new Problem(
                Tasks.update(before, insert),
                before,
                after,
                Draft.growing(
                        new DraftLines(after),
                        Tasks.arraysOf(before).stream().map(Line::of).toList()),
                new EditScript(before, after, insert)::trace);
        Draft flipped = problem.start().flipped();

        assertThat(judge(problem, type(flipped.moved(8), "0100")).cause()).contains("does not go at the end");
        assertThat(judge(problem, flipped.moved(4).inserted().moved(2).flipped())
                        .cause())
                .contains("row by row");
        assertThat(judge(problem, flipped.moved(4).inserted().moved(1).flipped()))
                .isEqualTo(Feedback.RIGHT);
        assertThat(problem.modelAnswer().get().frames().stream()
                        .map(Frame::step)
                        .map(Step::brief))
                .containsSubsequence("T[0] ← 1", "insert 0100 at L[0]");
    }

    @Test
    void theDirectoryAndItsQuestionsAgreeWithAScan() {
        problems(Task.Kind.COUNT, Catalogue.spec("k2")).forEach(problem -> {
            String bits = problem.given().get(0).text();
            IntBinaryOperator ones =
                    (from, end) -> bits.substring(from, end).replace("0", "").length();
            List<Blank> blanks = problem.task().blanks();

            assertThat(blanks.get(0).key()).isEqualTo("0 " + ones.applyAsInt(0, 32));
            assertThat(blanks.get(1).entries())
                    .containsExactlyElementsOf(IntStream.range(0, 6)
                            .mapToObj(block -> (long) ones.applyAsInt(block / 4 * 32, 8 * block))
                            .toList());
            assertThat(blanks.subList(2, blanks.size())).hasSize(4).allSatisfy(blank -> {
                int argument = Integer.parseInt(blank.label().replaceAll("[^0-9]", ""));
                char sought = blank.label().contains("₁") ? '1' : '0';
                int[] places = IntStream.range(0, bits.length())
                        .filter(at -> bits.charAt(at) == sought)
                        .toArray();
                assertThat(blank.entries())
                        .containsExactly(
                                blank.label().contains("rank")
                                        ? Arrays.stream(places)
                                                .filter(at -> at <= argument)
                                                .count()
                                        : places[argument - 1]);
            });
            Draft right = type(problem.start(), blanks.stream());
            assertThat(judge(problem, right)).isEqualTo(Feedback.RIGHT);
            assertThat(judge(
                                    problem,
                                    type(
                                            right.at(new Draft.Place(1, 4)),
                                            ones.applyAsInt(0, 32) + " " + ones.applyAsInt(0, 40)))
                            .cause())
                    .isEqualTo("blocks: The counts of the blocks start again from 0 in each superblock.");
        });
    }

    static Stream<StructureSpec> ofSequences() {
        return Catalogue.all().stream().map(StructureSpec::of).filter(SequenceTasks::suits);
    }

    @ParameterizedTest
    @MethodSource("ofSequences")
    void everyTaskOnASequenceTakesItsKeyAndPointsAtAWrongEntry(StructureSpec spec) {
        Problem.KINDS.stream().flatMap(kind -> problems(kind, spec)).forEach(problem -> {
            assertThat(judge(problem, problem.start()).outcome()).isEqualTo(Feedback.Outcome.UNFINISHED);
            assertThat(problem.given()).isNotEmpty();
            Draft right = type(problem.start(), problem.task().blanks().stream());
            assertThat(judge(problem, right)).isEqualTo(Feedback.RIGHT);

            Draft.Place first = new Draft.Place(0, 0);
            Feedback wrong =
                    judge(problem, right.at(first).typed(right.lines().get(0).get(0) == 0 ? 1 : 0));
            assertThat(wrong.outcome()).isEqualTo(Feedback.Outcome.WRONG);
            assertThat(wrong.place()).contains(first);
            assertThat(problem.modelAnswer().get().lastIndex()).isGreaterThan(1);
        });
    }

    private static Map<String, String> arraysOf(Snapshot structure) {
        Map<String, String> arrays = new HashMap<>(Fixtures.arrays(structure));
        arrays.values().removeIf(String::isEmpty);
        return arrays;
    }

    private static List<String> nodesOf(TreeShape tree) {
        return nodesUnder(tree, tree.root()).toList();
    }

    private static Stream<String> nodesUnder(TreeShape tree, TreeNode node) {
        List<Long> columns = tree.entries(node).stream()
                .flatMap(entries -> LongStream.range(0, entries.length()).mapToObj(entries::columnOf))
                .toList();
        return Stream.concat(
                Stream.of(node.id() + " " + node.kind() + " " + node.text() + columns),
                tree.children(node).stream().flatMap(child -> nodesUnder(tree, child)));
    }
}
