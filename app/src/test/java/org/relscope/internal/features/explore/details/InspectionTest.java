package org.relscope.internal.features.explore.details;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.structure.SizeSplit;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;

class InspectionTest extends DeskFixture {
    @Test
    void itDescribesTheSelectionOrElseTheWhole() {
        assertThat(inspection().facts()).contains(new Fact("Arrays", "84 bits, 6.00 per pair"));
        desk.workbench.selectionProperty().set(Optional.of(new Selection.OfCell(9, 6)));
        assertThat(inspection().title()).isEqualTo("Cell (9, 6) is a pair");
    }

    @Test
    void theSizeOfASmallDynamicTreeIsExplained() {
        desk.play(() -> document.rebuild(spec -> Catalogue.spec("dk2")));
        SizeSplit split = inspection().size().orElseThrow();
        assertThat(split.arrays()).isEqualTo(84);
        assertThat(split.overhead()).isBetween(1L, split.directories());
        assertThat(split.total())
                .isEqualTo(document.version().instance().structure().layout().sizeBits());
        assertThat(inspection().remark()).startsWith("Most of it is bookkeeping");
    }

    private Inspection inspection() {
        return Inspection.of(desk.workbench.picture(Palette.LIGHT), document.version());
    }
}
