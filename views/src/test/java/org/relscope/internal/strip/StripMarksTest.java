package org.relscope.internal.strip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

class StripMarksTest {
    private static final Sequence MAGIC =
            Sequence.ofCharacters("abracadabra".codePoints().toArray());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        rank a 7       | rank a 7 → 4            | A--A-A-A...
        select a 3     | select a 3 → position 5 | A--A-!.....
        select d 2     | select d 2 → none       | ------D----
        access 2       | access 2 → r            | ..!........
        count 1 6 b d  | count 1 6 b d → 3       | .B--C-D....
        quantile 2 9 8 | quantile 2 9 8 → r      | ..R------R.
        """)
    void theLastStepMarksTheRangeAndWhatMakesUpTheAnswer(String query, String heading, String expected) {
        StripMarks marks = marksOf(query, true);

        assertThat(marks.heading()).isEqualTo(heading);
        assertThat(drawn(marks)).isEqualTo(expected);
    }

    @Test
    void theFirstStepGivesNoAnswerAway() {
        assertThat(drawn(marksOf("select a 3", false))).isEqualTo("...........");
        assertThat(drawn(marksOf("quantile 2 9 8", false))).isEqualTo("..--------.");
        assertThat(marksOf("rank a 7", false).heading()).isEqualTo("rank a 7 → ?");
    }

    private static StripMarks marksOf(String query, boolean atEnd) {
        Relation relation = Sequences.relationOf(MAGIC);
        Trace trace = Instance.build(relation, Catalogue.spec("wt"))
                .record(QueryParser.parse(query, relation), Progress.NONE)
                .trace();
        Playhead playhead = Playhead.at(trace, atEnd ? trace.lastIndex() : 0);
        return StripMarks.of(Picture.at(playhead, new Density(relation, Progress.NONE), Palette.LIGHT), MAGIC);
    }

    /** The answer is "!", a counted symbol is its capital, and the rest of the range is "-". */
    private static String drawn(StripMarks marks) {
        StringBuilder line = new StringBuilder();
        MAGIC.forEach(
                0,
                MAGIC.length(),
                (position, symbol) -> line.append(
                        position == marks.answered()
                                ? "!"
                                : !marks.covers(position)
                                        ? "."
                                        : marks.answeredSymbols().test(symbol)
                                                ? MAGIC.alphabet().label(symbol).toUpperCase(Locale.ROOT)
                                                : "-"));
        return line.toString();
    }
}
