package org.relscope.internal.features.beside;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.structures.catalogue.Catalogue;

/** The main window's structure and query, and beside them the same query on a second structure. */
final class BesideModel implements TraceWindow.Content {
    private final Workbench workbench;
    private final JobQueue jobs;
    private final Player player;
    private final ObjectProperty<StructureSpec> second;
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Subscription following;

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
    }

    BesideModel(Workbench workbench, StructureSpec spec, List<Integer> place) {
        this.workbench = workbench;
        start = place;
        jobs = new JobQueue(workbench.document().jobs().scheduler());
        player = new Player(jobs);
        player.seekPairsWith(this::goToAnswer);
        second = new SimpleObjectProperty<>(spec);
        second.subscribe((before, now) -> run());
        player.playheadProperty()
                .subscribe(now -> now.filter(at -> at.index() == 0).ifPresent(first -> lead.set(0)));
        following = workbench
                .document()
                .versionProperty()
                .map(open -> List.of(open.instance(), open.run()))
                .subscribe(changed -> run());
    }

    /** A structure that is instructive beside this one. */
    static StructureSpec contrastTo(StructureSpec spec) {
        return StructureSpec.of(
                spec.type().equals(Catalogue.standard()) ? Catalogue.named("brwt") : Catalogue.standard());
    }

    @Override
    public Player player() {
        return player;
    }

    @Override
    public JobQueue jobs() {
        return jobs;
    }

    ObjectProperty<StructureSpec> secondProperty() {
        return second;
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    ObservableValue<Number> leadProperty() {
        return lead;
    }

    /** The player's step, and the other trace's lead. */
    List<Integer> place() {
        return List.of(player.index(), lead.get());
    }

    void close() {
        following.unsubscribe();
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
            jobs.notices().report(failure);
        }
    }

    @Override
    public String titleOf(int side) {
        Outcome done = outcome.get().orElseThrow();
        return done.instance(side).spec().title()
                + (done.traces().isEmpty()
                        ? ""
                        : " · step " + Words.number(stepOf(done, side, player.index()) + 1L) + " of "
                                + (player.hidesFuture()
                                        ? "?"
                                        : Words.number(done.traces().get(side).lastIndex() + 1L)));
    }

    @Override
    public void point(int side, Optional<Selection> clicked) {
        pointedInSecond.clear();
        Optional<Selection> shared = side == 0
                ? clicked
                : translated(picture(outcome.get().orElseThrow(), 1, player.index(), Palette.LIGHT), clicked);
        shared.filter(cells -> side == 1).ifPresent(cells -> pointedInSecond.put(cells, clicked.orElseThrow()));
        workbench.selectionProperty().set(shared);
        clicked.filter(what -> what instanceof Selection.OfCell || what instanceof Selection.OfLine)
                .ifPresent(workbench::point);
    }

    @Override
    public void goTo(int side, int step) {
        if (side == outcome.get().orElseThrow().longer()) {
            player.goTo(step);
        } else {
            player.goTo(Math.max(
                    1,
                    Math.min(
                            step - lead.get(),
                            player.playhead().orElseThrow().trace().lastIndex() - 1)));
            lead.set(step - player.index());
        }
    }

    @Override
    public Optional<Storyboard> storyboard() {
        return outcome.get()
                .map(done -> new Storyboard(
                        done.first().spec().title() + " and "
                                + done.second().spec().title(),
                        done.traces().isEmpty()
                                ? 1
                                : done.traces().get(done.longer()).lastIndex() + 1,
                        player.index(),
                        (step, palette) -> tableau(done, step, palette)));
    }

    private Tableau tableau(Outcome done, int step, Palette palette) {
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
                : Picture.at(Playhead.at(done.traces().get(side), stepOf(done, side, step)), density, palette)
                        .marked(Markup.NONE.shading(true, Optional.empty()));
    }

    private int stepOf(Outcome done, int side, int step) {
        int last = done.traces().get(side).lastIndex();
        boolean isOver = step == done.traces().get(done.longer()).lastIndex();
        return side == done.longer()
                ? step
                : isOver ? last : (int) Math.max(0, Math.min(last, (long) step + lead.get()));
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
        Outcome done = outcome.get().orElseThrow();
        int ordinal = done.traces().get(done.longer()).pairToSeek(player.index(), forwards);
        jobs.submit(JobQueue.Kind.QUERY, () -> progress -> {
            List<Integer> steps = done.traces().stream()
                    .map(trace -> trace.stepOfPair(ordinal, progress))
                    .toList();
            return () ->
                    moveTo(List.of(steps.get(done.longer()), steps.get(1 - done.longer()) - steps.get(done.longer())));
        });
    }

    private void moveTo(List<Integer> place) {
        player.goTo(place.get(0));
        lead.set(place.get(1));
    }

    private void run() {
        jobs.submit(JobQueue.Kind.QUERY, () -> {
            Version first = workbench.version();
            StructureSpec spec = second.get();
            Optional<Version.Run> run =
                    first.run().filter(asked -> asked.trace().query().operation() != Operation.LOCATE);
            Contents contents =
                    run.map(Version.Run::before).orElse(first.instance()).contents();
            Optional<Instance> built = outcome.get()
                    .filter(last -> last.first().instance().contents().equals(contents)
                            && last.second().spec().equals(spec))
                    .map(Outcome::second);
            return progress -> {
                Instance before = built.orElseGet(() -> Instance.build(contents, spec, progress));
                Outcome done = run.map(asked -> {
                            Instance.Recording recording =
                                    before.record(asked.trace().query(), progress);
                            return new Outcome(first, recording.after(), List.of(asked.trace(), recording.trace()));
                        })
                        .orElseGet(() -> new Outcome(first, before, List.of()));
                return () -> show(done);
            };
        });
    }

    private void show(Outcome done) {
        jobs.notices().clear();
        player.load(Optional.empty());
        outcome.set(Optional.of(done));
        player.load(
                done.traces().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Playhead.at(done.traces().get(done.longer()), 0)));
        moveTo(start);
        start = List.of(0, 0);
    }
}
