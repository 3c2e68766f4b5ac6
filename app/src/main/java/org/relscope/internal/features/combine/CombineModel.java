package org.relscope.internal.features.combine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.algebra.generate.Reordering;
import org.relscope.internal.algebra.generate.Variations;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.canvas.TraceModel;
import org.relscope.internal.picture.Density;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.teach.lesson.Page;
import org.relscope.relation.Relation;

/** The state of the Combine window: the open relation as A, a second as B, and the trace of a calculation on them. */
final class CombineModel extends TraceModel<CombineModel.Outcome> {

    private final ObjectProperty<Calculation> operation = new SimpleObjectProperty<>(Calculation.UNION);
    private final ObjectProperty<Calculation.Method> method;

    private final Version first;

    /** Empty until the user chooses one. */
    private Optional<Second> second = Optional.empty();

    /** B, or how to get it. */
    private record Second(String name, Function<Progress, Relation> relation) {}

    /** A finished run, with the densities of the three relations at its end, and of those that a closure's rounds show. */
    record Outcome(
            String firstName,
            String secondName,
            Calculation operation,
            Calculation.Method method,
            Operands operands,
            ParallelTrace trace,
            List<Density> densities,
            Map<Relation, Density> ofRounds) {
        List<String> names() {
            return operation == Calculation.CLOSURE
                    ? List.of("N", "R", operation.formula())
                    : List.of("A", "B", operation.formula());
        }

        List<String> titles() {
            return operation == Calculation.CLOSURE
                    ? List.of("N: the newest pairs", "R: all pairs so far", "N × R, then " + operation.formula())
                    : List.of("A: " + firstName, "B: " + secondName, operation.formula());
        }

        String summary() {
            return "A has " + Words.count(operands.first().pairs(), "pair")
                    + (operation == Calculation.CLOSURE
                            ? ""
                            : ", B has " + Words.number(operands.second().pairs())) + ", and " + operation.formula()
                    + " has " + Words.number(trace.played().last().relation().pairs());
        }
    }

    CombineModel(Document document) {
        super(document, "combination");

        first = document.version();
        method = new SimpleObjectProperty<>(methods().get(0));
        operation.subscribe((before, after) -> {
            if (methods().contains(method.get())) {
                run(second);
            } else {
                method.set(methods().get(0));
            }
        });
        method.subscribe((before, after) -> run(second));
        run(second);
    }

    String structureTitle() {
        return first.spec().title();
    }

    List<Calculation.Method> methods() {
        return operation.get().methodsOn(first.spec().type());
    }

    ObjectProperty<Calculation> operationProperty() {
        return operation;
    }

    ObjectProperty<Calculation.Method> methodProperty() {
        return method;
    }

    @Override
    protected String titleOf(Outcome done, int side) {
        return done.titles().get(side);
    }

    @Override
    protected Optional<BiConsumer<Selection.OfCell, Boolean>> pencilOf(int side) {
        return side == 1 && operation.get() != Calculation.CLOSURE ? Optional.of(this::draw) : Optional.empty();
    }

    @Override
    protected Optional<Playhead> startOf(Outcome done) {
        return Optional.of(Playhead.at(done.trace().played(), done.trace().hasSteps() ? 0 : 1));
    }

    /** A file that cannot be B leaves the B that there was. */
    @Override
    protected boolean stillHolds(Outcome last) {
        return last.operation() == operation.get() && last.method().equals(method.get());
    }

    @Override
    protected String titleOf(Outcome done) {
        return structureTitle() + ": " + done.operation().formula();
    }

    @Override
    protected Tableau tableau(Outcome done, int step, Palette palette) {
        List<Trace> traces = done.trace().sides();
        List<Tableau.Named> pictures = new ArrayList<>();
        for (int side = 0; side < traces.size(); side++) {
            Playhead playhead = Playhead.at(traces.get(side), step);
            Density density = done.ofRounds()
                    .getOrDefault(playhead.frame().relation(), done.densities().get(side));
            pictures.add(new Tableau.Named(done.names().get(side), Picture.at(playhead, density, palette)));
        }
        return new Tableau(pictures, pictures.get(2).picture());
    }

    void follow(Page.Combine page) {
        second = page.second()
                .map(matrix -> new Second(
                        "from the lesson",
                        progress -> matrix.reader().apply(progress).relation()));
        operation.set(page.operation());
        run(second);
    }

    void openSecond(Source source) {
        document.inputs().add(source.files());
        run(Optional.of(new Second(
                source.sample()
                        .map(Sample::title)
                        .orElseGet(
                                () -> String.valueOf(Path.of(source.location()).getFileName())),
                progress -> source.read(progress).relation())));
    }

    void clearSecond() {
        Relation a = first.relation();
        Relation blank = operation.get() == Calculation.PRODUCT
                ? Relation.empty(a.columns(), a.columns()).withLabels(a.columnLabels(), a.columnLabels())
                : Relation.empty(a.rows(), a.columns()).withLabels(a.rowLabels(), a.columnLabels());
        run(Optional.of(new Second("drawn", progress -> blank)));
    }

    /** Sets or clears a cell of B as it is shown, which is after it has been fitted to A. */
    void draw(Selection.OfCell cell, boolean related) {
        Calculation chosen = operation.get();
        Second drawnOn = second.orElseGet(() -> usualSecond(chosen));
        if (chosen != Calculation.CLOSURE) {
            second = Optional.of(new Second(
                    "drawn",
                    progress -> chosen.operands(
                                    first.relation(), () -> drawnOn.relation().apply(progress))
                            .second()
                            .with((int) cell.row(), (int) cell.column(), related)));
            run(second);
        }
    }

    /** The result takes A's place in the main window, as an edit that can be undone. What follows runs only if it did. */
    void adopt(Runnable then) {
        if (first.hasSameContentAs(document.version())) {
            outcome()
                    .ifPresent(done -> document.adopt(
                            first,
                            done.operation().formula(),
                            done.trace().played().last().relation(),
                            then));
        } else {
            notices()
                    .report(
                            new InputException(
                                    "the main window no longer shows A, " + first.name()
                                            + ", as it was combined, so the result does not replace it; open Combine again to start from what is open now"));
        }
    }

    /** One that fits A, and makes the calculation worth watching. */
    private Second usualSecond(Calculation chosen) {
        Relation a = first.relation();
        boolean canMove = a.pairs() > 0 && a.pairs() < (long) a.rows() * a.columns();
        if (chosen.setOperation().isPresent() && canMove) {
            return new Second("A with some pairs moved", progress -> Variations.withPairsMoved(a, 3));
        }
        return chosen.setOperation().isPresent() || a.rows() == a.columns()
                ? new Second("A itself", progress -> a)
                : new Second("A transposed", progress -> Reordering.TRANSPOSED.apply(a, 0));
    }

    private void run(Optional<Second> given) {
        Calculation chosen = operation.get();
        Calculation.Method way = method.get();
        Second wanted = given.orElseGet(() -> usualSecond(chosen));
        submit(() -> progress -> {
            Relation b = wanted.relation().apply(progress);
            Operands operands = chosen.operands(first.relation(), () -> b);
            ParallelTrace trace = chosen.record(operands, first.spec(), way, progress);
            Map<Relation, Density> known = new HashMap<>();
            Consumer<Relation> measure =
                    relation -> known.computeIfAbsent(relation, unused -> new Density(relation, progress));
            List<Relation> shown = List.of(
                    operands.first(), operands.second(), trace.played().last().relation());
            shown.forEach(measure);
            if (chosen == Calculation.CLOSURE) {
                trace.sides()
                        .forEach(each ->
                                each.frames().stream().map(Frame::relation).forEach(measure));
            }
            List<Density> densities = shown.stream().map(known::get).toList();
            return () -> {
                second = given.map(kept -> new Second(kept.name(), unused -> b));
                show(Optional.of(
                        new Outcome(first.name(), wanted.name(), chosen, way, operands, trace, densities, known)));

                Stream<String> notes = operands.notes().stream()
                        .map(note -> Character.toUpperCase(note.charAt(0)) + note.substring(1) + ".");
                String opening = trace.played().frames().get(0).step().caption();
                Stream.concat(notes, Stream.of(opening).filter(text -> !trace.hasSteps()))
                        .reduce((one, other) -> one + " " + other)
                        .ifPresentOrElse(notices()::tell, notices()::clear);
            };
        });
    }
}
