package org.relscope.internal.explorer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.query.QueryParser;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Trace;
import org.relscope.internal.workspace.Workspace;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The state of the window, and all that can be done to it. Whatever fails or is cancelled leaves it as it was. */
public final class Explorer {

    private final ReadOnlyObjectWrapper<Document> document;
    private final ObjectProperty<Optional<Selection>> selection = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Selection>> hover = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Query>> proposed = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Optional<Graph>> graph = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Player player = new Player();
    private final Predicting predicting = new Predicting(player);
    private final History history = new History();
    private final Worker worker = new Worker(this::report);
    /** What the update on the player started from, so that a workspace can replay it. */
    private Optional<Contents> beforeUpdate = Optional.empty();

    /** Whether the pencil stroke under way has its entry in the history yet. */
    private boolean strokeRecorded;

    private Optional<Region> sharedArea = Optional.empty();

    /** Where the player stands when a trace arrives. */
    public enum Cue {
        PAUSED,
        PLAYING,
        FINISHED
    }

    /** Starts on the first sample, with its query paused on the first step, so that the window is never empty. */
    public Explorer() {
        Sample sample = Sample.all().get(0);
        Document first = Document.of(sample.read(), StructureSpec.of(Catalogue.standard()), false, Progress.NONE);
        document = new ReadOnlyObjectWrapper<>(first);
        player.load(Optional.of(Playhead.at(
                first.instance()
                        .record(QueryParser.parse(sample.query(), first.relation()), Progress.NONE)
                        .trace(),
                0)));
        player.playheadProperty().subscribe(() -> proposed.set(Optional.empty()));
        document.subscribe(this::findSharedArea);
    }

    /** The RDF data that the open relation is a predicate of, if it is. */
    public ReadOnlyObjectProperty<Optional<Graph>> graphProperty() {
        return graph.getReadOnlyProperty();
    }

    void setGraph(Optional<Graph> open) {
        graph.set(open);
        findSharedArea(document());
    }

    private void findSharedArea(Document open) {
        sharedArea = graph.get().flatMap(present -> Graph.sharedArea(open.relation()));
    }

    public boolean hasUnsavedEdits() {
        return document().isEdited() || graph.get().filter(Graph::isEdited).isPresent();
    }

    public ReadOnlyObjectProperty<Optional<Query>> proposedProperty() {
        return proposed.getReadOnlyProperty();
    }

    /** Shades the cells of a query that has not been run, until the player moves. */
    public void preview(Optional<Query> query) {
        proposed.set(query.filter(wanted -> player.playhead()
                .filter(now -> now.trace().query().equals(wanted))
                .isEmpty()));
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public Document document() {
        return document.get();
    }

    public StructureSpec spec() {
        return document().instance().spec();
    }

    /** Rises whenever another relation has been opened. */
    public ReadOnlyIntegerProperty openingsProperty() {
        return openings.getReadOnlyProperty();
    }

    public ObjectProperty<Optional<Selection>> selectionProperty() {
        return selection;
    }

    public ObjectProperty<Optional<Selection>> hoverProperty() {
        return hover;
    }

    public ObjectProperty<Optional<Notice>> noticeProperty() {
        return notice;
    }

    public Player player() {
        return player;
    }

    /** A player for another window, with the same setting for motion. */
    public Player sidePlayer() {
        Player side = new Player();
        side.reducesMotionProperty().bind(player.reducesMotionProperty());
        return side;
    }

    public Predicting predicting() {
        return predicting;
    }

    public History history() {
        return history;
    }

    public Worker worker() {
        return worker;
    }

    /** What the views should draw now. */
    public Picture picture(Palette palette) {
        Document open = document();
        return player.playhead()
                .map(now -> Picture.at(now, open.density(), palette))
                .orElseGet(() -> Picture.of(
                        open.relation(), open.density(), open.instance().structure(), palette))
                .pointing(selection.get(), hover.get())
                .proposing(proposed.get())
                .marked(new Markup(
                        player.breakpointsProperty().get(),
                        sharedArea,
                        predicting.hidesFutureProperty().getValue()));
    }

    /**
     * The slow part of opening a relation, which may run on any thread. It returns what shows it. A query that does not fit
     * is reported, and the relation opens without it.
     */
    Runnable prepare(
            Document opened,
            Optional<Function<Relation, Query>> query,
            int step,
            boolean keepsView,
            Progress progress) {
        Optional<InputException> refusal = Optional.empty();
        Optional<Instance.Recording> recording = Optional.empty();
        try {
            recording = query.map(asked -> opened.instance().record(asked.apply(opened.relation()), progress));
        } catch (InputException failure) {
            refusal = Optional.of(failure);
        }
        Document after =
                recording.map(done -> opened.with(done.after(), progress)).orElse(opened);
        Optional<Playhead> start = recording.map(
                done -> Playhead.at(done.trace(), Math.min(step, done.trace().lastIndex())));
        Optional<Notice> complaint = refusal.map(Notice::of);
        return () -> {
            history.clear();
            if (!after.instance().equals(opened.instance())) {
                history.record(opened.instance());
            }
            show(after);
            if (!keepsView) {
                countOpening();
            }
            beforeUpdate = Optional.of(opened.instance().contents());
            player.load(start);
            notice.set(complaint);
        };
    }

    /** Has the views and forms start afresh, as for another relation. */
    private void countOpening() {
        openings.set(openings.get() + 1);
    }

    /** The open relation and the player's place. An update is saved with what it started from. */
    Workspace workspace(Map<String, String> ofWindow) {
        Map<String, String> view = new HashMap<>(ofWindow);
        graph.get().ifPresent(open -> view.putAll(open.settings()));
        Optional<Query> query = player.playhead().map(now -> now.trace().query());
        return new Workspace(
                beforeUpdate
                        .filter(before -> query.filter(
                                        asked -> asked.operation().isUpdate())
                                .isPresent())
                        .orElse(document().instance().contents()),
                spec(),
                query,
                player.playhead().map(Playhead::index).orElse(0),
                view,
                graph.get().map(open -> open.store().asTurtle()).orElse(List.of()));
    }

    void markSaved(String name, Relation saved) {
        document.set(new Document(name, document().instance(), document().density(), saved));
    }

    /** Puts another relation in the open one's place, as an edit that can be undone, and says how the size has changed. */
    public void replace(String what, UnaryOperator<Relation> change) {
        worker.submit(false, () -> {
            Document open = document();
            return progress -> {
                Instance before = open.instance();
                Document after = open.with(
                        Instance.build(Contents.of(change.apply(open.relation())), before.spec(), progress), progress);
                return () -> {
                    history.record(before);
                    show(after);
                    countOpening();
                    tell(what + ": the arrays now take "
                            + Words.count(after.instance().structure().layout().dataBits(), "bit")
                            + ", where they took "
                            + Words.number(before.structure().layout().dataBits()) + ".");
                };
            };
        });
    }

    /** Rebuilds the relation, edits and all, under another structure or other parameters, and asks the query again. */
    public void rebuild(UnaryOperator<StructureSpec> change) {
        worker.submit(false, () -> {
            Document open = document();
            Optional<Query> query = player.playhead()
                    .map(now -> now.trace().query())
                    .filter(asked -> !asked.operation().isUpdate() && asked.operation() != Operation.LOCATE);
            return progress -> {
                StructureSpec spec = change.apply(open.instance().spec());
                if (spec.equals(open.instance().spec())) {
                    return () -> {};
                }
                Document rebuilt = open.with(Instance.build(open.instance().contents(), spec, progress), progress);
                Optional<Trace> trace = query.map(
                        asked -> rebuilt.instance().record(asked, progress).trace());
                return () -> {
                    show(rebuilt);
                    player.load(trace.map(recorded -> Playhead.at(recorded, 0)));
                };
            };
        });
    }

    public void run(Query query, Cue cue) {
        notice.set(Optional.empty());
        run(query, cue, false);
    }

    /** Sets or clears a cell with the pencil. One stroke is undone as a whole. */
    public void draw(Selection.OfCell cell, boolean related, boolean continuesStroke) {
        Query query = Query.of(related ? Operation.INSERT : Operation.DELETE, cell.row(), cell.column());
        run(query, Cue.FINISHED, continuesStroke);
    }

    private void run(Query query, Cue cue, boolean continuesStroke) {
        worker.submit(!query.operation().isUpdate(), () -> {
            Document open = document();
            return progress -> {
                Instance.Recording recording = open.instance().record(query, progress);
                Document after = open.with(recording.after(), progress);
                return () -> {
                    strokeRecorded &= continuesStroke;
                    beforeUpdate = Optional.of(open.instance().contents());
                    if (!recording.after().equals(open.instance())) {
                        if (!strokeRecorded) {
                            history.record(open.instance());
                        }
                        strokeRecorded = true;
                        document.set(after);
                    }
                    player.load(Optional.of(Playhead.at(
                            recording.trace(),
                            cue == Cue.FINISHED ? recording.trace().lastIndex() : 0)));
                    if (cue == Cue.PLAYING) {
                        player.togglePlaying();
                    }
                };
            };
        });
    }

    /** Selects what was clicked and, if that asks something, loads the query. While steps are being predicted, it answers instead. */
    public void point(Selection clicked) {
        selection.set(Optional.of(clicked));
        if (predicting.hidesFutureProperty().getValue()) {
            picture(Palette.LIGHT).selected().ifPresent(predicting::answerByPointing);
            selection.set(Optional.empty());
        } else if (clicked instanceof Selection.OfCell cell) {
            run(Query.of(Operation.CELL, cell.row(), cell.column()), Cue.PAUSED);
        } else if (clicked instanceof Selection.OfLine line) {
            run(
                    Query.of(line.axis() == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS, line.index()),
                    Cue.PAUSED);
        } else if (clicked instanceof Selection.OfEntry entry
                && entry.position()
                        .array()
                        .equals(document().instance().structure().leafArray())
                && showsOpenVersion()) {
            run(Query.of(Operation.LOCATE, entry.position().index()), Cue.PAUSED);
        }
    }

    /** False in the middle of an update, when positions on the screen are not those of the open structure. */
    private boolean showsOpenVersion() {
        return player.playhead()
                .filter(now ->
                        !now.frame().structure().equals(document().instance().structure()))
                .isEmpty();
    }

    public void undo() {
        travel(true);
    }

    public void redo() {
        travel(false);
    }

    private void travel(boolean backwards) {
        worker.submit(false, () -> {
            Document open = document();
            Optional<History.Version> target = history.peek(backwards);
            return progress -> {
                Optional<Document> restored = target.map(
                        version -> open.with(version.restore(open.instance().spec(), progress), progress));
                return () -> restored.ifPresent(version -> {
                    history.move(backwards, open.instance());
                    show(version);
                });
            };
        });
    }

    public void tell(String note) {
        notice.set(Optional.of(new Notice(note, false)));
    }

    public void report(Throwable failure) {
        notice.set(Optional.of(Notice.of(failure)));
    }

    /** Shows a document at rest. */
    private void show(Document shown) {
        selection.set(Optional.empty());
        hover.set(Optional.empty());
        proposed.set(Optional.empty());
        notice.set(Optional.empty());
        player.load(Optional.empty());
        document.set(shown);
    }
}
