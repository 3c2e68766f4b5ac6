package org.relscope.internal.features.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

class OverlaysTest extends DeskFixture {
    @ParameterizedTest
    @ValueSource(strings = {"k2", "dk2", "binrel-wt"})
    void everyBitOfTheArraysIsLaidAtTheDoorOfSomeCells(String structure) {
        Overlays overlays = new Overlays(desk.workbench);
        overlays.showsCostsProperty().set(true);
        desk.play(() -> document.rebuild(spec -> Catalogue.spec(structure)));
        Picture picture = desk.workbench.picture(Palette.LIGHT);
        DoubleAdder bits = new DoubleAdder();
        picture.markup().costs().orElseThrow().forEachIn(picture.relation().bounds(), (block, cost) -> bits.add(cost));
        assertThat(bits.sum()).isCloseTo((double) picture.layout().dataBits(), within(0.01));
    }

    @Test
    void aLineIsFoundByItsNameItsIndexOrAPartOfItsName() {
        Relation relation = Relation.empty(3, 2)
                .withLabels(Labels.of(List.of("Oslo", "0", "New York")), Labels.of(List.of("York", "Lima")));
        List<Axis> both = List.of(Axis.values());
        assertThat(LineFinder.find(relation, "York", both)).contains(new Selection.OfLine(Axis.COLUMNS, 0));
        assertThat(LineFinder.find(relation, "york", List.of(Axis.ROWS))).contains(new Selection.OfLine(Axis.ROWS, 2));
        assertThat(LineFinder.find(relation, "0", both)).contains(new Selection.OfLine(Axis.ROWS, 1));
        assertThat(LineFinder.find(relation, "2", both)).contains(new Selection.OfLine(Axis.ROWS, 2));
        assertThat(LineFinder.find(relation, "Paris", both)).isEmpty();
    }
}
