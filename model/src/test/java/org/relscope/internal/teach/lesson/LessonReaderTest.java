package org.relscope.internal.teach.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;

class LessonReaderTest {
    private static final String LESSON = """
            # My lesson
            % A comment.
            ## First
            @relation
            10
            01

            One paragraph
            on two lines.

            Another.
            ## Second
            @structure dk2 k=3
            @query insert 0 1
            @step 2
            @predict
            """;

    private static Lesson read(String text) {
        return LessonReader.read(Input.of("mine.lesson", text));
    }

    @Test
    void aPageInheritsTheRelationAndHasItsOwnSettings() {
        Lesson lesson = read("\uFEFF" + LESSON.replace("\n", "\r\n"));
        assertThat(lesson.title()).isEqualTo("My lesson");
        assertThat(lesson.pages().get(0).paragraphs()).containsExactly("One paragraph on two lines.", "Another.");
        Page second = lesson.pages().get(1);
        assertThat(Fixtures.pairs(second.read(Progress.NONE).relation())).isEqualTo("2x2: 0,0 1,1");
        assertThat(second.spec()).isEqualTo(Catalogue.spec("dk2 k=3"));
        assertThat(second.step()).isEqualTo(1);
        assertThat(second.predicts()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @predict          | @pedict             | 16 | there is no setting
            insert 0 1        | insert 0 9          | 14 | column
            dk2 k=3           | b-tree              | 13 | b-tree
            @step 2           | @step two           | 15 | the step
            @predict          | @step 3             | 16 | already
            @predict          | @relation none.mtx  | 16 | there is no file
            '# My lesson'     | My lesson           | 1  | begins with its title
            """)
    void aMistakeIsReportedWithItsLine(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> read(LESSON.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.lesson, line " + line + ":", cause);
    }

    @Property(seed = "1", tries = 400)
    void aDamagedLessonIsReadOrRefusedByName(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(LESSON);
        for (int change = random.nextInt(4); change >= 0; change--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    "#@%\n 09-=x".substring(random.nextInt(10)).substring(0, 1));
        }
        try {
            assertThat(read(text.toString()).pages()).isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("mine.lesson");
        }
    }

    @Test
    void aStepIsFoundByTheWordsOfItsCaptionAndElseIsTheFirst() {
        assertThat(read(LESSON.replace("@step 2", "@step \"has been inserted\""))
                        .pages()
                        .get(1)
                        .step())
                .isGreaterThan(3);
        assertThat(read(LESSON.replace("@step 2", "@step \"no such words\""))
                        .pages()
                        .get(1)
                        .step())
                .isZero();
    }

    @Test
    void theShippedLessonsFindEveryStepThatTheyQuote() {
        for (String name : Lesson.shippedNames()) {
            String text =
                    new String(Sample.resource("lessons/" + name + ".lesson").orElseThrow(), StandardCharsets.UTF_8);
            for (Page page : Lesson.shipped(name).pages()) {
                String own = text.split(Pattern.quote("## " + page.title()) + "\\R", -1)[1]
                        .split("## ", -1)[0];
                assertThat(page.step() > 0).as(page.title()).isEqualTo(own.contains("@step"));
            }
        }
    }

    @Test
    void aPageHoldsADumpAndAsksInThePapersNotation() {
        Page page = read("# T\n## P\n@relation sample:brwt-8x9\n"
                        + "@structure brwt paper=on\n@query predecessors 9\n@dump\nA = 1\nB = 0\n\nText.")
                .pages()
                .get(0);
        assertThat(page.aside()).contains(new Page.Dump("A = 1\nB = 0"));
        assertThat(page.paragraphs()).containsExactly("Text.");
    }
}
