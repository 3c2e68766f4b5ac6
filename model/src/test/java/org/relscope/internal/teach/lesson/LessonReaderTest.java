package org.relscope.internal.teach.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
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
    void aStepIsFoundByItsTagAndItsTurnAmongThoseWithThatTag() {
        String lesson = "# T\n## P\n@relation sample:k2-10x10\n@query cell 9 6\n@step ";
        assertThat(read(lesson + "#rank").pages().get(0).step()).isEqualTo(2);
        assertThat(read(lesson + "#rank 2").pages().get(0).step()).isEqualTo(5);
        assertThatThrownBy(() -> read(lesson + "#rank 4"))
                .hasMessage("mine.lesson, line 5: this query has only 3 steps with the tag #rank");
        assertThatThrownBy(() -> read(lesson + "#?"))
                .hasMessageContainingAll(
                        "line 5", "its tags are #start (step 1), #read (step 2), #rank (step 3), #descend (step 4)");
    }

    /** A tag that is not found is an error, so reading a lesson checks all of its steps. */
    @Test
    void theShippedLessonsNameTheirStepsByTag() {
        for (String name : Lesson.shippedNames()) {
            assertThat(Lesson.shipped(name).pages()).isNotEmpty();
            assertThat(textOf(name).lines().filter(line -> line.startsWith("@step")))
                    .allMatch(line -> line.matches("@step (#.+|last)"));
        }
    }

    /** Lecturers have copied these pages from version 1.1.0, which quoted captions. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dk2-tree             | A new branch                 | T[6] is 0
            wavelet              | Down by rank                 | At the root
            wavelet              | Up by select                 | select₁(C, 1)
            block-tree           | Following a pointer          | The query jumps
            real-data            | A graph of 3,075 classes     | joins the answer
            paper-dk2-conference | The first rank               | Its 4 children start at 3
            paper-dk2-conference | A misprint                   | Its 4 children start at 9
            paper-dk2-conference | Figure 2: Ttree and Ltree    | findLeaf(Ttree, 13)
            paper-dk2-conference | Figure 3: adding (9, 2)      | T[12] is 0
            paper-dk2-journal    | Section 2: the static tree   | rank₁(T, 37)
            paper-dk2-journal    | Section 3.2: findLeaf        | findLeaf looks for position 2
            paper-dk2-journal    | Section 3.2.1: findLeaf*     | does not hold position 37
            paper-dk2-journal    | Section 3.3: algorithm 1     | T[12] flips
            paper-dk2-journal    | Section 4: the vocabulary    | has the codeword
            paper-rich-relations | Section 4: BinRel-Str        | In S, the part
            paper-rich-relations | Figure 2: the wavelet tree   | splits EHDHACEEGBCBGCF
            paper-rich-relations | Lemma 1: counting            | Adding 3 pairs for rows A
            paper-rich-relations | Figure 7: the BRWT           | E–H[4] is 1
            paper-in-practice    | Figure 1: the BRWT           | A–D[2] is 1
            paper-block-trees    | Empty, or a copy?            | N[5] is 1
            paper-block-trees    | Which pointer?               | D[2] is 1
            paper-block-trees    | Algorithm 2: back            | The query jumps
            """)
    void aQuotedCaptionStillLeadsToTheSameStep(String name, String title, String words) {
        String quoting = textOf(name)
                .replaceFirst("(?s)(## " + Pattern.quote(title) + "\\R.*?@step )\\V*", "$1\"" + words + '"');
        assertThat(quoting).contains("@step \"" + words);
        assertThat(read(quoting).pages().stream().map(Page::step).toList())
                .isEqualTo(read(textOf(name)).pages().stream().map(Page::step).toList());
    }

    @Test
    void theLessonOnRankOfVersion110StillOpensAtItsSteps() throws IOException {
        try (InputStream file = LessonReaderTest.class.getResourceAsStream("rank-and-select-1.1.0.lesson")) {
            List<Page> pages = LessonReader.read(
                            Input.of("old.lesson", Objects.requireNonNull(file).readAllBytes()))
                    .pages();

            assertThat(pages)
                    .extracting(page -> page.spec().type().id())
                    .hasSize(7)
                    .containsOnly("k2");
            assertThat(pages.get(4).step()).isEqualTo(5);
        }
    }

    @Test
    void aStructureIsCarriedOverOnlyToASubjectOfItsKind() {
        Lesson lesson = read("""
                # T
                ## A bitmap
                @relation bits:0110
                @query rank 1 2
                ## A sample
                @relation sample:bananas
                ## Another string
                @relation text:to be
                @query select " " 1
                ## A matrix
                @relation sample:random
                """);

        assertThat(lesson.pages())
                .extracting(page -> page.spec().line())
                .containsExactly("bitmap", "wt shape=huffman", "wt shape=huffman", "k2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bits:012        | bitmap | 3 | a bit is 0 or 1
            sample:random   | wt     | 4 | wt holds a string
            """)
    void aSequenceThatCannotBeReadOrHeldIsReportedWithItsLine(
            String relation, String structure, int line, String cause) {
        assertThatThrownBy(() -> read("# T\n## P\n@relation " + relation + "\n@structure " + structure))
                .hasMessageContainingAll("mine.lesson, line " + line + ":", cause);
    }

    private static String textOf(String lesson) {
        return Sample.text("lessons/" + lesson + ".lesson");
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
