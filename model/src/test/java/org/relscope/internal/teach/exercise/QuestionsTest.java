package org.relscope.internal.teach.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class QuestionsTest {
    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");

    private static Question before(String spec, String query, String brief) {
        Trace trace = Fixtures.trace(Fixtures.instance(EXAMPLE, spec), query);
        int step = trace.frames().stream()
                .map(frame -> frame.step().brief())
                .toList()
                .indexOf(brief);
        return Questions.before(trace, step).orElseThrow();
    }

    @Property(seed = "1", tries = 25)
    void everyTraceOfEveryStructureAsksWhatOnlyTheRightAnswerPasses(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Relation relation = Fixtures.randomRelation(random, 12);
            Instance instance = Fixtures.randomInstance(random, type, relation);
            List<Query> queries = Stream.of(
                            Operation.CELL,
                            Operation.SUCCESSORS,
                            Operation.RANGE,
                            Operation.REL_NUM,
                            Operation.INSERT,
                            Operation.DELETE,
                            Operation.BUILD)
                    .map(operation -> Fixtures.randomQuery(random, operation, relation.rows(), relation.columns()))
                    .toList();
            for (Query query : queries) {
                Trace trace = instance.record(query, Progress.NONE).trace();
                List<Question> questions = IntStream.rangeClosed(0, trace.lastIndex())
                        .mapToObj(step -> Questions.before(trace, step))
                        .flatMap(Optional::stream)
                        .toList();
                if (query.operation() == Operation.CELL) {
                    assertThat(questions).as(type.title()).isNotEmpty();
                }
                questions.forEach(QuestionsTest::assertOnlyTheRightAnswerPasses);
            }
        }
    }

    private static void assertOnlyTheRightAnswerPasses(Question question) {
        assertThat(question.judge(question.right()).isRight())
                .as(question.prompt())
                .isTrue();
        if (question.form() == Question.Form.NUMBER || question.form() == Question.Form.POSITION) {
            assertThat(question.judge(question.right() + "7").explanation()).contains("7\" is not right.");
        }
    }

    @Test
    void nothingIsAskedThatTheStepBeforeHasTold() {
        // A dk²-tree's findLeaf names the position that it looks for.
        assertThat(asked("dk2", "cell 9 6")).startsWith("call: 2", "rank: 3", "descend: 12", "call: 13");
        // "L[6] is 1, so (3, 0) is a pair."
        assertThat(asked("k2", "successors 3")).contains("read: 6").noneMatch(answer -> answer.startsWith("report"));
        assertThat(asked("lists", "successors 3")).contains("report: (3, 0)");
    }

    /** The kind of each step that is asked for, with the right answer. */
    private static List<String> asked(String spec, String query) {
        Trace trace = Fixtures.trace(Fixtures.instance(EXAMPLE, spec), query);
        return IntStream.rangeClosed(0, trace.lastIndex())
                .boxed()
                .flatMap(step -> Questions.before(trace, step).stream()
                        .map(question ->
                                trace.frames().get(step).step().action().kind() + ": " + question.right()))
                .toList();
    }

    @Test
    void theUsualSlipsInARankAreRecognised() {
        Question rank = before("k2", "cell 9 6", "rank₁(T, 13) = 9");
        assertThat(rank.prompt()).isEqualTo("What is rank₁(T, 13)?");
        assertThat(rank.judge("8").explanation()).contains("left out position 13");
        assertThat(rank.judge("5").explanation()).contains("counted the zeros");
        assertThat(rank.judge("6").explanation()).contains("began at position 4");
    }

    @Test
    void theUsualSlipsOnTheWayDownAreRecognised() {
        assertThat(before("k2", "cell 9 6", "T[2] = 1").judge("1").explanation())
                .contains("row-major");
        assertThat(before("k2", "cell 9 6", "children at 9·4 = 36").judge("52").explanation())
                .contains("multiply the rank");
    }

    @Test
    void anAnswerMayNameItsArrayButMustBeANumber() {
        Question child = before("k2", "cell 9 6", "T[13] = 1");
        assertThat(child.judge(" T[13] ").isRight()).isTrue();
        assertThat(child.answerAt(new Position("T", 13))).contains("13");
        assertThat(child.answerAt(new Position("L", 13))).isEmpty();
        assertThatThrownBy(() -> child.judge("left"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("whole number");
    }
}
