package org.relscope.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.internal.teach.practice.Line;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class FormViewTest {
    private final FormView view = new FormView(Examples.atRest(Examples.K2, "k2"));

    private static Line ofT(int level, String typed, int wanted) {
        return new Line(
                "level " + level,
                "T",
                level,
                4,
                true,
                typed.chars().mapToObj(bit -> (long) (bit - '0')).toList(),
                wanted,
                List.of());
    }

    /** The three ones of level 1 call for twelve bits on level 2, from position 4 on. */
    @Test
    void whatIsTypedStandsBeforeTheSlotsThatAreLeft() {
        Draft.Place cursor = new Draft.Place(1, 6);
        view.showLines(List.of(), List.of(ofT(1, "1110", 4), ofT(2, "110110", 12)), Optional.of(cursor), Map.of());
        Painting painting = Painting.of(view, 600, 400);
        assertThat(painting.lines()).containsExactly("level 1", "0", "1 1 1 0", "level 2", "4 8 12", "1 1 0 1 1 0");
        List<Box> blanks = painting.outlines(LIGHT.level(2).faded(0.7));
        assertThat(blanks).hasSize(6);
        assertThat(painting.outlines(LIGHT.accent()))
                .containsExactly(blanks.get(0).grown(3));
        assertThat(view.placeAt(blanks.get(0).centreX(), blanks.get(0).centreY()))
                .contains(cursor);
    }

    @Test
    void aVerdictIsATickOrACrossAndASurplusBitIsMarked() {
        view.showLines(
                List.of(), List.of(ofT(1, "1000", 4), ofT(2, "11011", 4)), Optional.empty(), Map.of(0, true, 1, false));
        Painting painting = Painting.of(view, 600, 400);
        assertThat(painting.strokes(LIGHT.level(2)))
                .singleElement()
                .matches(tick -> tick.fromY() < painting.boxOf("level 1").bottom());
        assertThat(painting.strokes(LIGHT.wrong()))
                .hasSize(2)
                .allMatch(cross -> cross.fromY() > painting.boxOf("level 2").y());
        assertThat(painting.fills(LIGHT.wrong())).containsExactly(view.boxOf(new Draft.Place(1, 4)));
    }
}
