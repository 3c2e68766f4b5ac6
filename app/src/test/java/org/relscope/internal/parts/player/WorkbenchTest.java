package org.relscope.internal.parts.player;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.core.trace.Recorder;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.DeskFixture;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Region;

class WorkbenchTest extends DeskFixture {
    @Test
    void pointingAsksAndAnotherStructureAsksAgain() {
        desk.play(() -> desk.workbench.point(new Selection.OfLine(Axis.COLUMNS, 6)));
        assertThat(playhead().trace().query()).hasToString("predecessors 6");
        Answer answer = playhead().trace().answer();
        desk.play(() -> document.rebuild(spec -> Catalogue.spec("brwt")));
        assertThat(playhead().trace().answer().text()).isEqualTo(answer.text());
        assertThat(playhead().frame().structure())
                .isSameAs(document.version().instance().structure());
        assertThat(desk.workbench.selectionProperty().get()).isEmpty();
    }

    @Test
    void playingStopsAtABreakpointAndAtTheEnd() {
        Player player = desk.workbench.player();
        player.toggle(new Breakpoint.OnKind("rank"));
        player.togglePlaying();
        IntStream.range(0, 100).forEach(frame -> player.advance(2));
        assertThat(playhead().action().kind()).isEqualTo("rank");
        player.stepInto();
        assertThat(playhead().stage()).hasValue(0);
        player.stepOut();
        player.clearBreakpoints();
        player.togglePlaying();
        IntStream.range(0, 100).forEach(frame -> player.advance(2));
        assertThat(playhead().index()).isEqualTo(playhead().trace().lastIndex());
        assertThat(player.playingProperty().get()).isFalse();
    }

    @Test
    void predictingHoldsThePlayerAndKeepsTheScore() {
        PredictModel prediction = desk.workbench.prediction();
        prediction.onProperty().set(true);
        prediction.goOn();
        assertThat(playhead().index()).isLessThan(playhead().trace().lastIndex());
        assertThat(desk.workbench.picture(Palette.LIGHT).markup().hidesFuture()).isTrue();
        prediction.answer("2");
        prediction.goOn();
        prediction.giveUp();
        assertThat(prediction.scoreProperty().get()).isEqualTo(new PredictModel.Score(1, 2));
    }

    @Test
    void whatIsPointedAtIsNotTracedToTheOtherViewsWhilePredicting() {
        Selection cell = new Selection.OfCell(6, 7);
        desk.play(() -> desk.workbench.point(cell));
        desk.workbench.hoverProperty().set(Optional.of(new Selection.OfEntry(new Position("L", 42))));
        desk.workbench.prediction().onProperty().set(true);
        Picture picture = desk.workbench.picture(Palette.LIGHT);
        assertThat(picture.selected()).contains(new Focus(cell, List.of(), Optional.of(Region.cell(6, 7)), List.of()));
        Focus hovered = picture.hovered().orElseThrow();
        assertThat(hovered.spans()).containsExactly(new Span("L", 42, 1));
        assertThat(hovered.region()).isEmpty();
        assertThat(hovered.path()).isEmpty();
    }

    @Test
    void aClickOnTheCellThatIsAskedAboutDoesNotFindItsBit() {
        PredictModel prediction = desk.workbench.prediction();
        prediction.onProperty().set(true);
        while (!prediction
                .turnProperty()
                .get()
                .orElseThrow()
                .question()
                .prompt()
                .contains("children L[")) {
            prediction.giveUp();
            prediction.goOn();
        }
        desk.workbench.point(new Selection.OfCell(9, 6));
        assertThat(prediction.turnProperty().get().orElseThrow().outcome()).isEqualTo(PredictModel.Outcome.UNTRIED);
        desk.workbench.point(new Selection.OfEntry(new Position("L", 42)));
        assertThat(prediction.turnProperty().get().orElseThrow().outcome()).isEqualTo(PredictModel.Outcome.RIGHT);
    }

    @Test
    void keysGoOverASubtreeOutOfItAndToTheNextPair() {
        Player player = desk.workbench.player();
        desk.play(() -> desk.workbench.run(Query.of(Operation.SUCCESSORS, 9), new Cue(1, false)));
        player.stepOver();
        assertThat(playhead().step().brief()).isEqualTo("T[3] = 0");
        player.seekPair(false);
        assertThat(playhead().step().brief()).isEqualTo("report (9, 6)");
        player.seekPair(false);
        player.stepOut();
        assertThat(playhead().step().node().region()).isEqualTo(Region.square(8, 6, 2));
    }

    @Test
    void aStepThatIsNotInMemoryIsFetchedByAJob() {
        desk.play(() -> desk.opener.open(
                progress -> new Reading("", Generator.RANDOM.generate(512, 5000, 1, progress), List.of()),
                OpenOptions.of(Optional.empty(), Optional.of("range 0 511 0 511"))));
        desk.workbench.player().goTo(Integer.MAX_VALUE);
        assertThat(playhead().index()).isZero();
        desk.scheduler.finish();
        assertThat(playhead().index()).isEqualTo(playhead().trace().lastIndex()).isGreaterThan(Recorder.STEPS_KEPT);
    }

    private Playhead playhead() {
        return desk.workbench.player().playhead().orElseThrow();
    }
}
