package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.io.AmbiguousFormatException;
import org.relscope.internal.io.Format;
import org.relscope.internal.io.Reading;
import org.relscope.internal.io.RelationReader;
import org.relscope.internal.io.RelationWriter;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.query.QueryParser;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Contents;
import org.relscope.internal.structure.Instance;
import org.relscope.internal.structure.Recipe;
import org.relscope.internal.support.Progress;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Trace;
import org.relscope.relation.Relation;

/** The state of the window, and all that can be done to it. Whatever fails or is cancelled leaves it as it was. */
public final class Explorer {

    private final ReadOnlyObjectWrapper<Document> document;
    private final ObjectProperty<Optional<Selection>> selection = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Selection>> hover = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Query>> proposed = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final Player player = new Player();
    private final History history = new History();
    private final Worker worker = new Worker(this::report);
    private BiConsumer<AmbiguousFormatException, Consumer<Format>> formatChooser =
            (ambiguity, retry) -> report(ambiguity);

    /** Whether the pencil stroke under way has its entry in the history yet. */
    private boolean strokeRecorded;

    /** Where the player stands when a trace arrives. */
    public enum Cue {
        PAUSED,
        PLAYING,
        FINISHED
    }

    /** Starts on the first sample, with its query paused on the first step, so that the window is never empty. */
    public Explorer() {
        Sample sample = Sample.all().get(0);
        Document first = Document.of(sample.read(), Recipe.of(Catalogue.standard()), Progress.NONE);
        document = new ReadOnlyObjectWrapper<>(first);
        player.load(Optional.of(Playhead.at(
                first.instance()
                        .record(QueryParser.parse(sample.query(), first.relation()), Progress.NONE)
                        .trace(),
                0)));
        player.playheadProperty().subscribe(() -> proposed.set(Optional.empty()));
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

    public Recipe recipe() {
        return document().instance().recipe();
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

    public History history() {
        return history;
    }

    public Worker worker() {
        return worker;
    }

    /** Sets who is asked when a text can be read in several ways; the answer, if any, goes to the second argument. */
    public void setFormatChooser(BiConsumer<AmbiguousFormatException, Consumer<Format>> chooser) {
        formatChooser = chooser;
    }

    /** What the views should draw now. */
    public Picture picture(Palette palette) {
        Document open = document();
        return player.playhead()
                .map(now -> Picture.at(now, open.density(), palette))
                .orElseGet(() -> Picture.of(
                        open.relation(), open.density(), open.instance().structure(), palette))
                .pointing(selection.get(), hover.get())
                .proposing(proposed.get());
    }

    public void open(Opening opening) {
        Source source = opening.source();
        Optional<String> query = opening.query().or(() -> source.sample().map(Sample::query));
        open(
                (format, progress) -> new Source(source.location(), format.orElse(source.format())).read(progress),
                Optional.empty(),
                () -> opening.recipe(),
                query);
    }

    /** Opens a relation in the structure that is in use, unless it is a sample made for another. */
    public void open(Source source) {
        Recipe wanted = source.sample()
                .map(Sample::structure)
                .filter(text -> !text.isEmpty())
                .map(Catalogue::recipe)
                .orElse(recipe());
        open(new Opening(source, wanted, Optional.empty()));
    }

    public void openText(String name, String text) {
        open(
                (format, progress) -> RelationReader.read(name, text, format.orElse(null)),
                Optional.empty(),
                this::recipe,
                Optional.empty());
    }

    public void openBlank(int rows, int columns) {
        open(
                (format, progress) -> new Reading("Untitled", Relation.empty(rows, columns), List.of()),
                Optional.empty(),
                this::recipe,
                Optional.empty());
    }

    public void generate(Generator model, int nodes, int pairs, int seed) {
        open(
                (format, progress) -> new Reading(
                        model.word() + ", seed " + seed, model.generate(nodes, pairs, seed, progress), List.of()),
                Optional.empty(),
                this::recipe,
                Optional.empty());
    }

    /** Puts another relation in the open one's place, as an edit that can be undone, and says how the size has changed. */
    public void replace(String what, UnaryOperator<Relation> change) {
        worker.submit(false, () -> {
            Document open = document();
            return progress -> {
                Instance before = open.instance();
                Document after = open.with(
                        Instance.build(Contents.of(change.apply(open.relation())), before.recipe(), progress),
                        progress);
                return () -> {
                    history.record(before);
                    show(after);
                    openings.set(openings.get() + 1);
                    tell(what + ": the arrays now take "
                            + Words.count(after.instance().structure().layout().dataBits(), "bit")
                            + ", where they took "
                            + Words.number(before.structure().layout().dataBits()) + ".");
                };
            };
        });
    }

    private void open(
            BiFunction<Optional<Format>, Progress, Reading> reader,
            Optional<Format> format,
            Supplier<Recipe> wanted,
            Optional<String> query) {
        worker.submit(false, () -> {
            Recipe recipe = wanted.get();
            return progress -> {
                try {
                    Reading reading = reader.apply(format, progress);
                    Document opened = Document.of(reading, recipe, progress);
                    return () -> showOpened(opened, reading.notes(), query);
                } catch (AmbiguousFormatException ambiguity) {
                    return () ->
                            formatChooser.accept(ambiguity, chosen -> open(reader, Optional.of(chosen), wanted, query));
                }
            };
        });
    }

    private void showOpened(Document opened, List<String> notes, Optional<String> query) {
        history.clear();
        show(opened);
        openings.set(openings.get() + 1);
        if (!notes.isEmpty()) {
            tell(opened.name() + ": " + String.join("; ", notes) + ".");
        }
        query.ifPresent(text -> run(relation -> QueryParser.parse(text, relation), false, Cue.PAUSED, false));
    }

    /** Rebuilds the relation, edits and all, under another structure or other parameters, and asks the query again. */
    public void rebuild(UnaryOperator<Recipe> change) {
        worker.submit(false, () -> {
            Document open = document();
            Optional<Query> query = player.playhead()
                    .map(now -> now.trace().query())
                    .filter(asked -> !asked.operation().isUpdate() && asked.operation() != Operation.LOCATE);
            return progress -> {
                Recipe recipe = change.apply(open.instance().recipe());
                if (recipe.equals(open.instance().recipe())) {
                    return () -> {};
                }
                Document rebuilt = open.with(Instance.build(open.instance().contents(), recipe, progress), progress);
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
        run(relation -> query, query.operation().isUpdate(), cue, false);
    }

    /** Sets or clears a cell with the pencil. One stroke is undone as a whole. */
    public void draw(Selection.OfCell cell, boolean related, boolean continuesStroke) {
        Query query = Query.of(related ? Operation.INSERT : Operation.DELETE, cell.row(), cell.column());
        run(relation -> query, true, Cue.FINISHED, continuesStroke);
    }

    private void run(Function<Relation, Query> asked, boolean mustRun, Cue cue, boolean continuesStroke) {
        worker.submit(!mustRun, () -> {
            Document open = document();
            return progress -> {
                Instance.Recording recording = open.instance().record(asked.apply(open.relation()), progress);
                Document after = open.with(recording.after(), progress);
                return () -> {
                    strokeRecorded &= continuesStroke;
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

    /** Selects what was clicked and, if that asks something, loads the query. */
    public void point(Selection clicked) {
        selection.set(Optional.of(clicked));
        if (clicked instanceof Selection.OfCell cell) {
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
                        version -> open.with(version.restore(open.instance().recipe(), progress), progress));
                return () -> restored.ifPresent(version -> {
                    history.move(backwards, open.instance());
                    show(version);
                });
            };
        });
    }

    public void save(Path file) {
        worker.submit(false, () -> {
            Document open = document();
            return progress -> {
                List<String> notes = RelationWriter.write(open.relation(), file);
                return () -> {
                    document.set(new Document(
                            String.valueOf(file.getFileName()), open.instance(), open.density(), open.relation()));
                    tell("Saved " + file + "."
                            + notes.stream().map(note -> " " + note + ".").collect(Collectors.joining()));
                };
            };
        });
    }

    public void export(Picture picture, Figure.Part part, Path file) {
        worker.submit(false, () -> progress -> {
            new Figure(picture, part).write(file);
            return () -> tell("Exported " + file + ".");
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
