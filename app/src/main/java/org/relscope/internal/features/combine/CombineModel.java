package org.relscope.internal.features.combine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.combine.Combination;
import org.relscope.internal.combine.JointTrace;
import org.relscope.internal.combine.Operands;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.JobQueue;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.generate.Variations;
import org.relscope.internal.lesson.Page;
import org.relscope.internal.parts.canvas.TraceWindow;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.samples.Sample;
import org.relscope.internal.samples.Source;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.Trace;
import org.relscope.relation.Relation;

/** The state of the Combine window: the open relation as A, a second as B, and the trace of a set operation on them. */
final class CombineModel implements TraceWindow.Content {
    private final Document document;
    private final ObjectProperty<SetOperation> operation = new SimpleObjectProperty<>(SetOperation.UNION);
    private final ObjectProperty<Combiner> method;
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final JobQueue jobs;
    private final Player player;
    private final Version first;
    private Second second;

    /** B, or how to get it. */
    private record Second(String name, Function<Progress, Relation> relation) {}

    /** A finished run, with the densities of A, B and the result. */
    record Outcome(
            String firstName,
            String secondName,
            SetOperation operation,
            Operands operands,
            JointTrace trace,
            List<Density> densities) {}

    CombineModel(Document document) {
        this.document = document;
        jobs = new JobQueue(document.jobs().scheduler());
        player = new Player(jobs);

        first = document.version();
        method = new SimpleObjectProperty<>(methods().get(0));
        second = new Second("A with some pairs moved", progress -> Variations.withPairsMoved(first.relation(), 3));
        operation.subscribe((before, after) -> run(second));
        method.subscribe((before, after) -> run(second));
        run(second);
    }

    String structureTitle() {
        return first.spec().title();
    }

    List<Combiner> methods() {
        return Combination.methodsOf(first.spec().type());
    }

    ObjectProperty<SetOperation> operationProperty() {
        return operation;
    }

    ObjectProperty<Combiner> methodProperty() {
        return method;
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    @Override
    public JobQueue jobs() {
        return jobs;
    }

    @Override
    public Player player() {
        return player;
    }

    @Override
    public String titleOf(int side) {
        Outcome done = outcome.get().orElseThrow();
        return List.of(
                        "A: " + done.firstName(),
                        "B: " + done.secondName(),
                        done.operation().formula())
                .get(side);
    }

    @Override
    public Optional<BiConsumer<Selection.OfCell, Boolean>> pencilOf(int side) {
        return side == 1 ? Optional.of(this::draw) : Optional.empty();
    }

    @Override
    public Optional<Storyboard> storyboard() {
        return outcome.get()
                .map(done -> new Storyboard(
                        structureTitle() + ": " + done.operation().formula(),
                        done.trace().result().frames().size(),
                        Math.min(
                                done.trace().result().lastIndex(),
                                player.playhead().map(Playhead::index).orElse(0)),
                        (step, palette) -> tableau(done, step, palette)));
    }

    private static Tableau tableau(Outcome done, int step, Palette palette) {
        List<String> names = List.of("A", "B", done.operation().formula());
        List<Trace> traces = List.of(
                done.trace().first(), done.trace().second(), done.trace().result());
        List<Tableau.Named> pictures = IntStream.range(0, traces.size())
                .mapToObj(i -> new Tableau.Named(
                        names.get(i),
                        Picture.at(
                                Playhead.at(traces.get(i), step),
                                done.densities().get(i),
                                palette)))
                .toList();
        return new Tableau(pictures, pictures.get(2).picture());
    }

    void follow(Page.Combine page) {
        page.second()
                .ifPresent(matrix -> second = new Second(
                        "from the lesson",
                        progress -> matrix.reader().apply(progress).relation()));
        operation.set(page.operation());
        run(second);
    }

    void openSecond(Source source) {
        run(new Second(
                source.sample()
                        .map(Sample::title)
                        .orElseGet(
                                () -> String.valueOf(Path.of(source.location()).getFileName())),
                progress -> source.read(progress).relation()));
    }

    void clearSecond() {
        Relation size = first.relation();
        hold("drawn", Relation.empty(size.rows(), size.columns()).withLabels(size.rowLabels(), size.columnLabels()));
    }

    /** Sets or clears a cell of B as it is shown. */
    void draw(Selection.OfCell cell, boolean related) {
        Second drawnOn = second;
        second = new Second(
                "drawn",
                progress -> drawnOn.relation().apply(progress).with((int) cell.row(), (int) cell.column(), related));
        run(second);
    }

    /** The result takes A's place in the main window, as an edit that can be undone. What follows runs only if it did. */
    void adopt(Runnable then) {
        if (first.hasSameContentAs(document.version())) {
            outcome.get()
                    .ifPresent(done -> document.adopt(
                            first, done.operation().formula(), done.trace().combined(), then));
        } else {
            jobs.notices()
                    .report(
                            new InputException(
                                    "the main window no longer shows A, " + first.name()
                                            + ", as it was combined, so the result does not replace it; open Combine again to start from what is open now"));
        }
    }

    private void hold(String name, Relation relation) {
        run(new Second(name, progress -> relation));
    }

    private void run(Second wanted) {
        SetOperation chosen = operation.get();
        Combiner way = method.get();
        jobs.submit(JobQueue.Kind.QUERY, () -> progress -> {
            Operands operands = Operands.of(first.relation(), wanted.relation().apply(progress));
            JointTrace trace =
                    JointTrace.record(new Combination(operands, first.spec(), progress), chosen, way, progress);
            List<Density> densities = Stream.of(operands.first(), operands.second(), trace.combined())
                    .map(relation -> new Density(relation, progress))
                    .toList();
            return () -> {
                second = new Second(wanted.name(), unused -> operands.second());
                outcome.set(Optional.of(new Outcome(first.name(), wanted.name(), chosen, operands, trace, densities)));
                player.load(Optional.of(Playhead.at(trace.result(), trace.hasSteps() ? 0 : 1)));
                Stream<String> notes = operands.notes().stream()
                        .map(note -> Character.toUpperCase(note.charAt(0)) + note.substring(1) + ".");
                String opening = trace.result().frames().get(0).step().caption();
                Stream.concat(notes, Stream.of(opening).filter(text -> !trace.hasSteps()))
                        .reduce((one, other) -> one + " " + other)
                        .ifPresentOrElse(jobs.notices()::tell, jobs.notices()::clear);
            };
        });
    }
}
