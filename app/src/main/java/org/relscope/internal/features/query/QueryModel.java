package org.relscope.internal.features.query;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Playhead;

/** An operation and its arguments as they are being typed. It follows what is asked by pointing. */
final class QueryModel {
    private final Workbench workbench;
    private final ObjectProperty<Operation> operation = new SimpleObjectProperty<>(Operation.CELL);

    /** One text per argument, so that a row typed for one operation is still there for the next. */
    private final Map<Argument, StringProperty> texts = new EnumMap<>(Argument.class);

    /** That of the texts. */
    private Numbering numbering = Numbering.FROM_ZERO;

    QueryModel(Workbench workbench) {
        this.workbench = workbench;
        ObservableValue<Version> version = workbench.document().versionProperty();
        version.subscribe(open -> renumber(open.instance().numbering()));
        version.map(Version::lineage)
                .subscribe(lineage -> Arrays.stream(Argument.values()).forEach(this::reset));
        workbench
                .player()
                .playheadProperty()
                .map(playhead -> playhead.map(Playhead::trace))
                .subscribe(trace -> trace.ifPresent(this::show));
    }

    ObjectProperty<Operation> operationProperty() {
        return operation;
    }

    StringProperty textOf(Argument argument) {
        return texts.computeIfAbsent(argument, unmade -> new SimpleStringProperty(""));
    }

    /** None for a number, so that Enter still runs it. */
    List<String> completions(Argument argument, String typed) {
        return argument.axis()
                .filter(axis -> !typed.matches("[0-9]*"))
                .map(axis ->
                        Completions.of(typed, axis.names(workbench.version().relation())))
                .orElse(List.of());
    }

    StructureType structure() {
        return workbench.version().spec().type();
    }

    ObservableValue<Boolean> followsPaperProperty() {
        return workbench.document().versionProperty().map(open -> open.spec().followsPaper());
    }

    /** The player stays at its step. */
    void followPaper(boolean follows) {
        int step = workbench.player().playhead().map(Playhead::index).orElse(0);
        workbench.document().rebuild(spec -> spec.followingPaper(follows), new Cue(step, false));
        if (follows
                && workbench
                                .version()
                                .spec()
                                .followingPaper(true)
                                .numbering(workbench.version().relation())
                                .origin()
                        == 0) {
            workbench
                    .document()
                    .notices()
                    .tell(
                            "The " + structure().title()
                                    + " is already shown as in its paper. The switch changes the wavelet family, whose paper counts from 1.");
        }
    }

    /** Plays the operation, or else says what is wrong with the arguments and returns false. */
    boolean run() {
        try {
            Query query = read(operation.get());
            workbench.selectionProperty().set(Optional.empty());
            workbench.run(query, Cue.PLAYING);
            return true;
        } catch (InputException failure) {
            workbench.document().notices().report(failure);
            return false;
        }
    }

    /** Shades the cells that an operation would ask about. */
    void preview(Operation considered) {
        try {
            workbench.preview(Optional.of(read(considered)));
        } catch (InputException unfinished) {
            workbench.preview(Optional.empty());
        }
    }

    private Query read(Operation wanted) {
        List<String> words = wanted.arguments().stream()
                .map(argument -> textOf(argument).get().strip())
                .toList();
        return QueryParser.parse(wanted, words, workbench.version().relation(), numbering);
    }

    private void show(Trace trace) {
        renumber(trace.numbering());
        Query query = trace.query();
        operation.set(query.operation());
        query.operation()
                .arguments()
                .forEach(argument -> textOf(argument).set(argument.text(query.get(argument), numbering)));
    }

    /** Values within the matrix, so that the region of any operation shows its shape before anything is typed. */
    private void reset(Argument argument) {
        long last = argument.axis()
                .map(axis -> axis.size(workbench.version().relation()) - 1)
                .orElse(0);
        long value = switch (argument) {
            case ROW, COLUMN, CUT_ROW, CUT_COLUMN -> last / 2;
            case FIRST_ROW, FIRST_COLUMN -> last / 4;
            case LAST_ROW, LAST_COLUMN -> last - last / 4;
            case ORDINAL -> 1;
            case POSITION, INDEX, FIRST_INDEX, LAST_INDEX, SYMBOL, FIRST_SYMBOL, LAST_SYMBOL -> 0;
        };
        textOf(argument).set(argument.text(value, numbering));
    }

    /** A typed number goes on meaning the same row, column or position. */
    private void renumber(Numbering next) {
        int shift = next.origin() - numbering.origin();
        numbering = next;
        texts.forEach((argument, text) -> {
            if (shift != 0 && argument != Argument.ORDINAL && text.get().matches("[0-9]{1,18}")) {
                text.set(Long.toString(Long.parseLong(text.get()) + shift));
            }
        });
    }
}
