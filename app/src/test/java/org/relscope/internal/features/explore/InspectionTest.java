package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.layout.Fact;
import org.relscope.internal.picture.Selection;

class InspectionTest extends DeskFixture {
    @Test
    void itDescribesTheSelectionOrElseTheWhole() {
        assertThat(inspection().facts()).contains(new Fact("Arrays", "84 bits, 6.00 per pair"));
        desk.workbench.selectionProperty().set(Optional.of(new Selection.OfCell(9, 6)));
        assertThat(inspection().title()).isEqualTo("Cell (9, 6) is a pair");
    }

    private Inspection inspection() {
        return Inspection.of(desk.workbench.picture(Palette.LIGHT), document.version());
    }
}
