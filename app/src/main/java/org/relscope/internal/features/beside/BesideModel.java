package org.relscope.internal.features.beside;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceModel;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;

/** The main window's structure and query, and beside them the same query on a second structure. */
final class BesideModel extends TraceModel<BesideModel.Outcome> {
    private final Workbench workbench;

    private final ObjectProperty<StructureSpec> second;

    /** How many steps the shorter trace is ahead of the longer one, on which the player stands. */
    private final IntegerProperty lead = new SimpleIntegerProperty();

    /** What was clicked in the second structure, while the selection stands for it. */
    private final Map<Selection, Selection> pointedInSecond = new HashMap<>();

    /** Where the player takes up the next traces, as {@link #place} gives it. */
    private List<Integer> start;

    /** The traces are those of the first structure and the second, or none if nothing is asked. */
    record Outcome(Version first, Instance second, List<Trace> traces) {
        int longer() {
            return traces.get(1).lastIndex() > traces.get(0).lastIndex() ? 1 : 0;
        }

        Instance instance(int side) {
            return side == 0 ? first.instance() : second;
        }

        /** Where each trace stands at a step of the longer one. They start and end together. */
        List<Playhead> playheads(int step, int lead) {
            return IntStream.range(0, traces.size())
                    .mapToObj(side -> {
                        int last = traces.get(side).lastIndex();
                        long own = side == longer() || step == 0
                                ? step
                                : step == traces.get(longer()).lastIndex() ? last : (long) step + lead;
                        return Playhead.at(traces.get(side), (int) Math.max(0, Math.min(last, own)));
                    })
                    .toList();
        }
    }

    BesideModel(Workbench workbench, StructureSpec spec, List<Integer> place) {
        super(workbench.document(), "side-by-side");
        this.workbench = workbench;
        start = place;
        player().accompanyWith(step ->
                outcome().map(done -> done.playheads(step, lead.get())).orElse(List.of()));
        player().seekPairsWith(this::goToAnswer);
        second = new SimpleObjectProperty<>(spec);
        second.subscribe((before, now) -> run());
        player().playheadProperty()
                .subscribe(now -> now.filter(at -> at.index() == 0).ifPresent(first -> lead.set(0)));
        whileOpen(document.versionProperty()
                .map(open -> List.of(open.instance(), open.run()))
                .subscribe(changed -> {
                    Version open = workbench.version();
                    if (second.get().type().holds(open.relation())) {
                        run();
                    } else {
                        second.set(contrastTo(open.spec()));
                    }
                }));
    }

    /** A structure that is instructive beside this one. */
    static StructureSpec contrastTo(StructureSpec spec) {
        List<StructureType> ofItsKind = Catalogue.holding(spec.type().subject());
        if (spec.type().subject() != SubjectKind.RELATION) {
            return StructureSpec.of(ofItsKind.get(ofItsKind.get(0).equals(spec.type()) ? 1 : 0));
        }
        return StructureSpec.of(
                spec.type().equals(Catalogue.standard()) ? Catalogue.named("brwt") : Catalogue.standard());
    }

    ObjectProperty<StructureSpec> secondProperty() {
        return second;
    }

    ObservableValue<Number> leadProperty() {
        return lead;
    }

    /** The player's step, and the other trace's lead. */
    List<Integer> place() {
        return List.of(player().index(), lead.get());
    }

    /** Runs a typed query on both, or says what is wrong with it. */
    void ask(String text) {
        try {
            workbench.selectionProperty().set(Optional.empty());
            workbench.run(
                    QueryParser.parse(
                            text,
                            workbench.version().relation(),
                            workbench.version().instance().numbering()),
                    Cue.PAUSED);
        } catch (InputException failure) {
            notices().report(failure);
        }
    }

    @Override
    protected String titleOf(Outcome done, int side) {
        return done.instance(side).spec().title()
                + (done.traces().isEmpty()
                        ? ""
                        : " · step "
                                + Words.number(done.playheads(player().index(), lead.get())
                                                .get(side)
                                                .index()
                                        + 1L) + " of "
                                + (player().hidesFuture()
                                        ? "?"
                                        : Words.number(done.traces().get(side).lastIndex() + 1L)));
    }

    @Override
    protected void point(int side, Optional<Selection> clicked) {
        pointedInSecond.clear();
        Optional<Selection> shared = side == 0
                ? clicked
                : translated(picture(outcome().orElseThrow(), 1, player().index(), Palette.LIGHT), clicked);
        shared.filter(cells -> side == 1).ifPresent(cells -> pointedInSecond.put(cells, clicked.orElseThrow()));
        workbench.selectionProperty().set(shared);
        clicked.filter(what -> what instanceof Selection.OfCell || what instanceof Selection.OfLine)
                .ifPresent(workbench::point);
    }

    @Override
    protected void goTo(int side, int step) {
        if (side == outcome().orElseThrow().longer()) {
            player().goTo(step);
        } else {
            int last = player().playhead().orElseThrow().trace().lastIndex();
            int played = Math.max(1, Math.min(step - lead.get(), last - 1));
            moveTo(played, step - played);
        }
    }

    @Override
    protected Optional<Playhead> startOf(Outcome done) {
        return done.traces().isEmpty()
                ? Optional.empty()
                : Optional.of(Playhead.at(done.traces().get(done.longer()), 0));
    }

    @Override
    protected String titleOf(Outcome done) {
        return done.first().spec().title() + " and " + done.second().spec().title();
    }

    @Override
    protected Tableau tableau(Outcome done, int step, Palette palette) {
        Optional<Selection> selection = workbench.selectionProperty().get();
        Picture first = picture(done, 0, step, palette).pointing(selection, Optional.empty());
        Optional<Selection> inSecond = selection.map(pointedInSecond::get).or(() -> translated(first, selection));
        Picture other = picture(done, 1, step, palette).pointing(inSecond, Optional.empty());
        return new Tableau(
                List.of(
                        new Tableau.Named(done.first().spec().title(), first),
                        new Tableau.Named(done.second().spec().title(), other)),
                first,
                true);
    }

    private Picture picture(Outcome done, int side, int step, Palette palette) {
        Instance instance = done.instance(side);
        Density density = done.first().density();
        return done.traces().isEmpty()
                ? Picture.of(instance.relation(), density, instance.structure(), palette)
                : Picture.at(done.playheads(step, lead.get()).get(side), density, palette)
                        .marked(Markup.NONE.shading(true, Optional.empty()));
    }

    /** A node or an entry of one structure is, to the other, the cells that it speaks of. */
    private static Optional<Selection> translated(Picture picture, Optional<Selection> selection) {
        return selection
                .filter(what -> what instanceof Selection.OfCell || what instanceof Selection.OfLine)
                .or(() -> picture.pointing(selection, Optional.empty())
                        .selected()
                        .flatMap(Focus::region)
                        .filter(picture.relation().bounds()::overlaps)
                        .map(cells -> cells.intersection(picture.relation().bounds()))
                        .map(cells -> cells.isCell()
                                ? new Selection.OfCell(cells.firstRow(), cells.firstColumn())
                                : new Selection.OfNode(new NodeId(Long.SIZE, cells))));
    }

    /** Takes both to the step at which they find their next pair, or their previous one. */
    private void goToAnswer(boolean forwards) {
        outcome()
                .ifPresent(done -> player().fetch((from, progress) -> {
                    int ordinal = from.trace().pairToSeek(from.index(), forwards);
                    int longer = from.trace().stepOfPair(ordinal, progress);
                    int shorter = done.traces().get(1 - done.longer()).stepOfPair(ordinal, progress);
                    return () -> moveTo(longer, shorter - longer);
                }));
    }

    private void moveTo(int step, int ahead) {
        outcome()
                .ifPresent(done -> player().playhead().ifPresent(now -> {
                    int reached = Math.min(step, now.trace().lastIndex());
                    player().whenAtHand(done.playheads(reached, ahead), () -> {
                        lead.set(ahead);
                        player().goTo(reached);
                    });
                }));
    }

    private void run() {
        compute(() -> {
            Version first = workbench.version();
            StructureSpec spec = second.get();
            Optional<Version.Run> run =
                    first.run().filter(asked -> asked.trace().query().operation() != Operation.LOCATE);
            Contents contents =
                    run.map(Version.Run::before).orElse(first.instance()).contents();
            Optional<Instance> built = outcome()
                    .filter(last -> last.first().instance().contents().equals(contents)
                            && last.second().spec().equals(spec))
                    .map(Outcome::second);
            return progress -> {
                Instance before = built.orElseGet(() -> Instance.build(contents, spec, progress));
                return run.map(asked -> {
                            Instance.Recording recording =
                                    before.record(asked.trace().query(), progress);
                            return new Outcome(first, recording.after(), List.of(asked.trace(), recording.trace()));
                        })
                        .orElseGet(() -> new Outcome(first, before, List.of()));
            };
        });
    }

    @Override
    protected void show(Optional<Outcome> next) {
        super.show(next);
        moveTo(start.get(0), start.get(1));
        start = List.of(0, 0);
    }
}
