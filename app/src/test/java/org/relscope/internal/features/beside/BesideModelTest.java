package org.relscope.internal.features.beside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Export;
import org.relscope.internal.figure.ExportFormat;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;

class BesideModelTest extends DeskFixture {
    private BesideModel model;

    @BeforeEach
    void askBothForAColumn() {
        model = new BesideModel(desk.workbench, Catalogue.spec("brwt"), List.of(0, 0));
        desk.play(() -> model.ask("predecessors 6"));
    }

    @Test
    void bothGoInStepAndOnToTheirNextAnswer() {
        model.player().next();
        assertThat(List.of(playhead(0).index(), playhead(1).index())).containsExactly(1, 1);
        for (int pair = 1; pair <= 2; pair++) {
            desk.play(() -> model.player().seekPair(true));
            assertThat(List.of(playhead(0), playhead(1)))
                    .allMatch(now -> now.action() instanceof Action.Report)
                    .map(now -> now.frame().reports())
                    .containsOnly(pair);
        }
        assertThat(playhead(0).index()).isNotEqualTo(playhead(1).index());
        model.player().goTo(Integer.MAX_VALUE);
        assertThat(List.of(playhead(0), playhead(1))).allMatch(now -> now.action() instanceof Action.Finish);
    }

    @Test
    void anEntryOfOneIsItsCellsInTheOther() {
        model.point(0, Optional.of(new Selection.OfEntry(new Position("T", 2))));
        assertThat(tableau().picture(1).selected().flatMap(Focus::region)).contains(new Region(8, 9, 0, 7));
    }

    @Test
    void anEditReachesBoth() {
        desk.play(() -> desk.startInserting(5, 5));
        model.player().goTo(Integer.MAX_VALUE);
        assertThat(tableau().pictures())
                .allMatch(each -> each.picture().relation().contains(5, 5));
    }

    @Test
    void theFigureHasOneMatrixAndEachStructuresTreeArraysAndSteps() {
        String svg = Export.of(model.storyboard().orElseThrow(), ExportFormat.SVG, Figure.Part.ALL, Palette.LIGHT)
                .text(Progress.NONE);
        assertThat(svg)
                .containsOnlyOnce(">Matrix")
                .contains("Conceptual tree of BRWT", "Stored arrays of k²-tree", "Steps of BRWT", "Steps of k²-tree");
    }

    @Test
    void seekingAPairWaitsForAnotherStructureAndDoesNotCancelIt() {
        model.secondProperty().set(Catalogue.spec("dk2"));
        desk.play(() -> model.player().seekPair(true));
        assertThat(model.outcome().orElseThrow().second().spec()).isEqualTo(Catalogue.spec("dk2"));
    }

    @Test
    void aCancelledStructureIsNotStoodInForByTheOldOne() {
        model.secondProperty().set(Catalogue.spec("dk2"));
        desk.play(model.jobs()::cancel);
        assertThat(model.storyboard()).isEmpty();
        assertThat(model.player().playhead()).isEmpty();
    }

    @Test
    void bothLongTracesAreFetchedByAJobThatCanBeCancelled() {
        desk.play(() -> desk.opener.open(
                progress -> new Reading(
                        "large",
                        Generator.named("random").generate(400, 20_000, 1, progress),
                        List.of(),
                        Optional.empty(),
                        Optional.empty()),
                OpenOptions.NONE));
        desk.play(() -> model.ask("range 0 399 0 399"));
        BesideModel.Outcome done = model.outcome().orElseThrow();
        int shorter = 1 - done.longer();
        assertThat(done.traces()).allMatch(trace -> !trace.isAtHand(45_000) && trace.lastIndex() > 45_000);

        // The longer one is at hand already, as it is when the main window has been there.
        done.traces().get(done.longer()).around(45_000);
        model.player().goTo(45_000);
        assertThat(model.jobs().cancellableProperty().getValue()).isTrue();
        desk.play(model.jobs()::cancel);
        assertThat(model.player().index()).isZero();

        desk.play(() -> model.player().goTo(45_000));
        assertThat(done.traces().get(shorter).isAtHand(45_000)).isTrue();
        desk.play(() -> model.goTo(shorter, 31_000));
        assertThat(done.traces()).allMatch(trace -> trace.isAtHand(31_000));
        assertThat(playhead(shorter).index()).isEqualTo(31_000);
    }

    private Tableau tableau() {
        Storyboard board = model.storyboard().orElseThrow();
        return board.tableaux().apply(board.current(), Palette.LIGHT);
    }

    private Playhead playhead(int side) {
        return tableau().picture(side).playhead().orElseThrow();
    }
}
