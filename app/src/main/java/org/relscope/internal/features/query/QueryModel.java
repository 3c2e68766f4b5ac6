package org.relscope.internal.features.query;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.document.Cue;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.controls.Completions;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Playhead;
import org.relscope.relation.Relation;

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
        version.map(open -> List.of(open.sequence().isPresent(), open.instance().isOfSequences()))
                .subscribe(kind -> {
                    if (!groups().contains(operation.get().group())) {
                        operation.set(workbench.version().sequence().isPresent() ? Operation.RANK : Operation.CELL);
                    }
                });
        workbench
                .player()
                .playheadProperty()
                .map(playhead -> playhead.map(Playhead::trace))
                .subscribe(trace -> trace.ifPresent(this::show));
    }

    ObjectProperty<Operation> operationProperty() {
        return operation;
    }

    /** The operations that suit what is open, and first those of a bitmap or a string. */
    List<Operation.Group> groups() {
        Version open = workbench.version();
        return Stream.of(Operation.values())
                .filter(each -> each.needsSequence()
                        ? open.sequence().isPresent()
                        : !open.instance().isOfSequences())
                .sorted(Comparator.comparing(each -> !each.needsSequence()))
                .map(Operation::group)
                .distinct()
                .toList();
    }

    StringProperty textOf(Argument argument) {
        return texts.computeIfAbsent(argument, unmade -> new SimpleStringProperty(""));
    }

    /** None for a number, so that Enter still runs it. */
    List<String> completions(Argument argument, String typed) {
        if (argument.isSymbol()) {
            return workbench
                    .version()
                    .sequence()
                    .map(Sequence::alphabet)
                    .filter(alphabet -> alphabet.kind() == Alphabet.Kind.WORDS)
                    .map(words -> Completions.of(typed, words.names().stream()))
                    .orElse(List.of());
        }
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
                .map(argument -> textOf(argument).get())
                .map(text -> text.equals(" ") ? text : text.strip())
                .toList();
        return QueryParser.parse(wanted, words, workbench.version().relation(), numbering);
    }

    private void show(Trace trace) {
        renumber(trace.numbering());
        Query query = trace.query();
        // After a flip or a construction, the query that was being tried is still at hand.
        if (!groups().contains(query.operation().group())) {
            return;
        }
        operation.set(query.operation());
        query.operation()
                .arguments()
                .forEach(argument -> textOf(argument)
                        .set(
                                argument.isSymbol()
                                        ? Alphabet.labelOf(query.name(argument))
                                        : argument.text(query.get(argument), numbering)));
    }

    /** Values within the matrix, so that the region of any operation shows its shape before anything is typed. */
    private void reset(Argument argument) {
        Relation relation = workbench.version().relation();
        if (argument.isSymbol()) {
            textOf(argument)
                    .set(Sequences.in(relation)
                            .map(sequence -> exampleOf(argument, sequence))
                            .orElse(""));
            return;
        }
        long last = argument.axis().orElse(Axis.COLUMNS).size(relation) - 1L;
        long value = switch (argument) {
            case ROW, COLUMN, CUT_ROW, CUT_COLUMN, INDEX -> last / 2;
            case FIRST_ROW, FIRST_COLUMN, FIRST_INDEX -> last / 4;
            case LAST_ROW, LAST_COLUMN, LAST_INDEX -> last - last / 4;
            case ORDINAL -> 1;
            case POSITION, SYMBOL, FIRST_SYMBOL, LAST_SYMBOL -> 0;
        };
        textOf(argument).set(argument.text(value, numbering));
    }

    /** The symbol in the middle, where the example position is, or the lower half of the alphabet. A bitmap's is 1. */
    private static String exampleOf(Argument argument, Sequence sequence) {
        if (sequence.isBitmap() || sequence.length() == 0) {
            return sequence.isBitmap() ? "1" : "";
        }
        Alphabet alphabet = sequence.alphabet();
        return alphabet.label(
                switch (argument) {
                    case FIRST_SYMBOL -> 0;
                    case LAST_SYMBOL -> (alphabet.size() - 1) / 2;
                    default -> sequence.get((sequence.length() - 1) / 2);
                });
    }

    /** A typed number goes on meaning the same row, column or position. */
    private void renumber(Numbering next) {
        int shift = next.origin() - numbering.origin();
        numbering = next;
        texts.forEach((argument, text) -> {
            if (shift != 0
                    && argument != Argument.ORDINAL
                    && !argument.isSymbol()
                    && text.get().matches("[0-9]{1,18}")) {
                text.set(Long.toString(Long.parseLong(text.get()) + shift));
            }
        });
    }
}
