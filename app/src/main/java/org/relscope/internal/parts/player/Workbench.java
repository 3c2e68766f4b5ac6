package org.relscope.internal.parts.player;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.picture.Markup;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;

/** What the features of the main window share: the open document, the player on its trace, and what is pointed at. */
public final class Workbench {
    private final Document document;
    private final Player player;
    private final PredictModel prediction;
    private final ObjectProperty<Optional<Selection>> selection = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Selection>> hover = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Query>> proposed = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Markup> shading = new SimpleObjectProperty<>(Markup.NONE);
    private Optional<Region> sharedArea = Optional.empty();

    public Workbench(Document document) {
        this.document = document;
        player = new Player(document.jobs());
        prediction = new PredictModel(player, List::of);
        load(version().run());
        player.playheadProperty().subscribe(() -> proposed.set(Optional.empty()));
        document.versionProperty().subscribe(this::follow);
    }

    public Document document() {
        return document;
    }

    public Version version() {
        return document.version();
    }

    public Player player() {
        return player;
    }

    public PredictModel prediction() {
        return prediction;
    }

    public ObjectProperty<Optional<Selection>> selectionProperty() {
        return selection;
    }

    public ObjectProperty<Optional<Selection>> hoverProperty() {
        return hover;
    }

    /** Only its shading counts. */
    public ObjectProperty<Markup> shadingProperty() {
        return shading;
    }

    /** False while the structure holds only a bitmap, or only a string. */
    public ObservableValue<Boolean> holdsAnyRelation() {
        return document.versionProperty().map(open -> !open.instance().isOfSequences());
    }

    /** All that the picture is made from. */
    public List<ObservableValue<?>> pictureInputs() {
        return List.of(
                document.versionProperty(),
                selection,
                hover,
                proposed,
                shading,
                player.breakpointsProperty(),
                player.hidesFutureProperty());
    }

    /** What the views should draw now. */
    public Picture picture(Palette palette) {
        return player.playhead()
                .map(now -> Picture.at(now, version().density(), palette))
                .orElseGet(() -> version().picture(palette))
                .pointing(selection.get(), hover.get())
                .proposing(proposed.get())
                .marked(new Markup(
                        player.breakpointsProperty().get(),
                        sharedArea,
                        player.hidesFuture(),
                        shading.get().showsVisits(),
                        shading.get().costs()));
    }

    /** Shades the cells of a query that has not been run, until the player moves. */
    public void preview(Optional<Query> query) {
        proposed.set(query.filter(
                wanted -> !player.playhead().map(now -> now.trace().query()).equals(query)));
    }

    public void run(Query query, Cue cue) {
        document.notices().clear();
        document.run(version(), query, cue, false);
    }

    /** Sets or clears a cell with the pencil. */
    public void draw(Selection.OfCell cell, boolean related, boolean continuesStroke) {
        Query query = Query.of(related ? Operation.INSERT : Operation.DELETE, cell.row(), cell.column());
        document.run(version(), query, Cue.FINISHED, continuesStroke);
    }

    /** Selects what was clicked and, if that asks something, loads the query. While steps are being predicted, it answers instead. */
    public void point(Selection clicked) {
        if (player.hidesFuture()) {
            selection.set(Optional.empty());
            prediction.answerByPointing(picture(Palette.LIGHT), clicked);
            return;
        }
        selection.set(Optional.of(clicked));
        if (version().instance().isOfSequences()) {
            askOfSequence(clicked).ifPresent(query -> run(query, Cue.PAUSED));
        } else if (clicked instanceof Selection.OfCell cell) {
            run(Query.of(Operation.CELL, cell.row(), cell.column()), Cue.PAUSED);
        } else if (clicked instanceof Selection.OfLine line) {
            run(
                    Query.of(line.axis() == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS, line.index()),
                    Cue.PAUSED);
        } else if (clicked instanceof Selection.OfEntry entry && isOpenLeaf(entry.position())) {
            run(Query.of(Operation.LOCATE, entry.position().index()), Cue.PAUSED);
        }
    }

    /** A cell asks for its position's symbol, and a column for the rank of that symbol or of a bitmap's ones. */
    private Optional<Query> askOfSequence(Selection clicked) {
        Sequence sequence = version().sequence().orElseThrow();
        if (clicked instanceof Selection.OfCell cell) {
            return Optional.of(Query.of(Operation.ACCESS, cell.column()));
        }
        if (clicked instanceof Selection.OfLine line
                && line.axis() == Axis.COLUMNS
                && line.index() < sequence.length()) {
            int symbol = sequence.isBitmap() ? 1 : sequence.get((int) line.index());
            return Optional.of(Query.of(Operation.RANK, symbol, line.index()).namedBy(sequence.alphabet()));
        }
        return Optional.empty();
    }

    /** In the middle of an update, positions on the screen are not those of the open structure. */
    private boolean isOpenLeaf(Position position) {
        Structure open = version().instance().structure();
        return position.array().equals(open.leafArray())
                && player.playhead()
                        .filter(now -> !now.frame().structure().equals(open))
                        .isEmpty();
    }

    private void follow(Version before, Version now) {
        Instance start = now.run().map(Version.Run::before).orElse(now.instance());
        if (!now.instance().equals(before.instance()) && !start.equals(before.instance())) {
            List.of(selection, hover).forEach(pointed -> pointed.set(Optional.empty()));
            proposed.set(Optional.empty());
        }
        if (!now.instance().equals(before.instance())) {
            sharedArea = now.graph().flatMap(graph -> RdfGraph.sharedArea(now.relation()));
        }
        if (!now.run().equals(before.run())) {
            load(now.run());
        }
    }

    private void load(Optional<Version.Run> run) {
        player.load(run.map(shown -> Playhead.at(
                shown.trace(), Math.min(shown.cue().step(), shown.trace().lastIndex()))));
        run.filter(shown -> shown.cue().plays()).ifPresent(shown -> player.togglePlaying());
    }
}
