package org.relscope.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class RowListViewTest {
    private static List<String> rowsOf(Painting painting) {
        return painting.withTexts(text -> text.style().face() != Typeface.SANS).lines();
    }

    @Test
    void eachRowListsItsColumns() {
        assertThat(rowsOf(Painting.of(ConceptViews.of(Examples.atRest(Examples.BRWT, "lists")), 500, 400)))
                .containsExactly("A 0 2", "B 1 5 6", "C 2 3 5 7", "D 3 1", "E 4 0 3 4", "F 5 8", "G 6 4 6", "H 7 0 1");
    }

    @Test
    void theColumnThatIsReportedIsLit() {
        Painting painting =
                Painting.of(ConceptViews.of(Examples.at(Examples.BRWT, "rice", "successors C", 2, "report")), 500, 400);
        assertThat(painting.textsIn(painting.fills(LIGHT.accent()))).containsExactly("5");
        assertThat(painting.withTexts(text -> text.style().colour().equals(LIGHT.accent()))
                        .texts())
                .containsExactly("C 2");
    }
}
