package org.relscope.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class StepsViewTest {
    private static Painting drawn(Picture picture) {
        return Painting.of(new StepsView(picture), 460, 700);
    }

    private static Picture predicting(Picture picture) {
        return picture.marked(Markup.NONE.hidingFuture(true));
    }

    @Test
    void theListHasThePapersWayToTheCell() {
        assertThat(drawn(Examples.lookingUp(1, "finish")).texts())
                .containsSubsequence(
                        "T[2] = 1",
                        "rank₁(T, 2) = 3",
                        "children at 3·4 = 12",
                        "T[13] = 1",
                        "rank₁(T, 13) = 9",
                        "children at 9·4 = 36",
                        "T[37] = 1",
                        "L[42] = 1");
    }

    @Test
    void theStepIsLitInTheListAndInTheListingOverItsVariablesAndItsCost() {
        Painting painting = drawn(Examples.lookingUp(2, "rank"));
        assertThat(painting.fills(LIGHT.wash()))
                .map(row -> painting.in(row).lines())
                .containsExactlyInAnyOrder(List.of("6 rank₁(T, 13) = 9"), List.of("j ← rank₁(T, p)"));
        assertThat(painting.texts())
                .contains("So far: 2 ranks, 2 reads")
                .anyMatch(text -> text.matches("level = 2 +p = 13.*"));
    }

    /** Row 9 has the columns 4 and 6, both in the left half. */
    @Test
    void aSubtreeThatThePlayerIsNotInTakesOneRowWithWhatItFound() {
        Painting painting = drawn(Examples.at(Examples.K2, "k2", "successors 9", 1, "start"));
        assertThat(painting.lines()).anyMatch(line -> line.matches(".*columns 0–7 4 ranks, 2 found"));
        assertThat(painting.texts()).doesNotContain("report (9, 6)");
    }

    /** The search for (9, 6) goes down to L, and the one for (9, 2) ends at T[12]. */
    @Test
    void whilePredictingTheListDoesNotTellHowFarTheSearchWillGo() {
        List<Painting> paintings = Stream.of("cell 9 6", "cell 9 2")
                .map(query -> drawn(predicting(Examples.at(Examples.K2, "k2", query, 1, "rank"))))
                .toList();
        assertThat(paintings.get(0)).isEqualTo(paintings.get(1));
        assertThat(paintings.get(0).lines()).containsSequence("2 T[2] = 1", "3 rank₁(T, 2) = 3", "?");
    }

    @Test
    void whilePredictingACallDoesNotTellWhatItWillFind() {
        assertThat(drawn(predicting(Examples.at(Examples.K2, "k2", "successors 9", 1, "rank")))
                        .texts())
                .containsOnlyOnce("?")
                .noneMatch(text -> text.contains("found"));
    }
}
