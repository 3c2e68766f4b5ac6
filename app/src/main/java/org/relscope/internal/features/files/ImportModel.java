package org.relscope.internal.features.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.OptionWords;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.files.formats.Payload;
import org.relscope.internal.files.formats.SequenceGuess;
import org.relscope.internal.read.AmbiguousFormatException;
import org.relscope.internal.read.AmbiguousFormatException.Candidate;
import org.relscope.internal.read.ReadOption;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Reading;
import org.relscope.relation.Relation;

/** The state of the import preview: a file, the choices that it is read under, and what comes of them. */
final class ImportModel {
    private static final int LINES_SHOWN = 40;
    private static final int MOST_SIDE_BY_SIDE = 2;

    private final Opener.Import request;
    private final JobQueue jobs;
    private final ObjectProperty<ReadOptions> options;
    private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>(Outcome.NOTHING);
    private final ReadOnlyObjectWrapper<List<String>> parts = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Optional<Way>> chosen = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** A reading, with the format that it is in. */
    record Result(Format format, Reading reading, Chart picture) {}

    /**
     * One way to read the file.
     *
     * @param result empty if it fails or leaves a further question, which the summary then gives
     */
    record Way(String title, ReadOptions options, Optional<Result> result, String summary) {}

    /**
     * What the choices lead to.
     *
     * @param lines the start of the text that is read
     * @param ways one, two that are close, or none
     * @param problem why there is not just one
     */
    record Outcome(List<String> lines, List<Way> ways, String problem) {
        static final Outcome NOTHING = new Outcome(List.of(), List.of(), "");
    }

    ImportModel(Opener.Import request, Scheduler scheduler) {
        this.request = request;
        jobs = new JobQueue(scheduler);
        options = new SimpleObjectProperty<>(request.options());
        jobs.submit(JobQueue.Kind.TASK, () -> progress -> {
            List<String> names = Payload.partsOf(request.input(), progress);
            return () -> parts.set(names);
        });
        options.subscribe(this::read);
    }

    String name() {
        return request.input().name();
    }

    ObjectProperty<ReadOptions> optionsProperty() {
        return options;
    }

    ReadOnlyObjectProperty<Outcome> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    /** The sheets or entries of the file. */
    ReadOnlyObjectProperty<List<String>> partsProperty() {
        return parts.getReadOnlyProperty();
    }

    /** What would be imported. Empty while the file is being read, if it cannot be, or until one of two ways is picked. */
    ReadOnlyObjectProperty<Optional<Way>> chosenProperty() {
        return chosen.getReadOnlyProperty();
    }

    /** Its notice sums up the reading. */
    JobQueue jobs() {
        return jobs;
    }

    /** Whether an option can matter. While the format is open, any may. */
    ObservableValue<Boolean> takes(ReadOption option) {
        return chosen.map(way -> way.flatMap(Way::result)
                .map(result -> result.format().takes(option))
                .orElse(true));
    }

    /** A way that leaves a further question becomes the options, so that the question is asked next. */
    void choose(Way way) {
        if (way.result().isEmpty()) {
            options.set(way.options());
            return;
        }
        chosen.set(Optional.of(way));
        jobs.notices()
                .tell(way.summary()
                        + way.result().get().reading().notes().stream()
                                .map(note -> "\n• " + OptionWords.inPreview(note))
                                .collect(Collectors.joining()));
    }

    void accept() {
        chosen.get()
                .ifPresent(way -> way.result()
                        .ifPresent(result -> request.accept()
                                .accept(
                                        result.reading(),
                                        way.options().withFormat(result.format().id()))));
    }

    private void read(ReadOptions wanted) {
        chosen.set(Optional.empty());
        jobs.notices().tell("Reading…");
        jobs.submit(JobQueue.Kind.QUERY, () -> progress -> {
            Outcome next = outcomeOf(wanted, progress);
            return () -> show(next);
        });
    }

    private void show(Outcome next) {
        outcome.set(next);
        if (next.problem().isEmpty()) {
            choose(next.ways().get(0));
        } else if (next.ways().isEmpty()) {
            jobs.notices().report(new InputException(next.problem()));
        } else {
            jobs.notices()
                    .tell(next.problem()
                            + (next.ways().size() > 1 ? ". Choose one." : ". Choose that, or another format."));
        }
    }

    private Outcome outcomeOf(ReadOptions wanted, Progress progress) {
        List<String> lines = List.of();
        Optional<SequenceGuess> guess = SequenceGuess.of(request.input(), wanted, progress)
                .filter(found -> found.rival() != SequenceGuess.Rival.LIKELY);
        List<Candidate> sequences = guess.stream()
                .flatMap(found -> found.formats().stream())
                .map(format -> candidate(format, wanted))
                .toList();
        try {
            Payload payload = Payload.of(request.input(), wanted, progress);
            lines = payload.input().firstLines(LINES_SHOWN);
            Identified file = Identified.of(payload, wanted.format().map(Format::named), wanted, progress);
            if (guess.isPresent() && guess.get().rival() == SequenceGuess.Rival.ONE_ROW) {
                return new Outcome(
                        lines,
                        attempt(List.of(sequences.get(0), candidate(file.format(), wanted)), progress),
                        "One row of bits is both a bitmap and a matrix");
            }
            return new Outcome(lines, List.of(wayOf(file.format().title(), wanted, file)), "");
        } catch (AmbiguousFormatException doubt) {
            List<Candidate> candidates = new ArrayList<>(doubt.candidates());
            // A relation is seldom written on one line.
            candidates.addAll(
                    guess.filter(SequenceGuess::isOneLine).isPresent() ? 0 : candidates.size(),
                    sequences.stream().limit(1).toList());
            List<Way> ways = attempt(candidates, progress);
            return new Outcome(lines.isEmpty() ? parts.get() : lines, ways, messageOf(doubt));
        } catch (InputException failure) {
            return sequences.isEmpty()
                    ? new Outcome(lines, List.of(), messageOf(failure))
                    : new Outcome(
                            lines,
                            attempt(sequences, progress),
                            "This cannot be read as a relation (" + messageOf(failure) + "), but it can as "
                                    + guess.orElseThrow().formats().get(0).noun());
        }
    }

    private static Candidate candidate(Format format, ReadOptions options) {
        return new Candidate(format.title(), "--format " + format.id(), options.withFormat(format.id()));
    }

    private List<Way> attempt(List<Candidate> candidates, Progress progress) {
        return candidates.stream()
                .limit(MOST_SIDE_BY_SIDE)
                .map(candidate -> attempt(candidate, progress))
                .toList();
    }

    private Way attempt(Candidate candidate, Progress progress) {
        try {
            return wayOf(
                    candidate.title(),
                    candidate.options(),
                    Identified.of(request.input(), candidate.options(), progress));
        } catch (InputException failure) {
            return new Way(candidate.title(), candidate.options(), Optional.empty(), messageOf(failure));
        }
    }

    private static Way wayOf(String title, ReadOptions options, Identified file) {
        Reading reading = file.read();
        Relation relation = reading.relation();
        boolean hasLabels =
                !relation.rowLabels().isEmpty() || !relation.columnLabels().isEmpty();
        return new Way(
                title,
                options,
                Optional.of(new Result(file.format(), reading, pictureOf(relation))),
                Sequences.declaredIn(relation)
                        .map(sequence -> Sequences.sizeOf(sequence, relation))
                        .orElse(Words.size(relation.rows(), relation.columns()) + " with "
                                + Words.count(relation.pairs(), "pair") + (hasLabels ? " and labels" : "")));
    }

    private static Chart pictureOf(Relation relation) {
        return Sequences.declaredIn(relation)
                .<Chart>map(SequencePicture::new)
                .orElseGet(() -> new ReadingPicture(relation));
    }

    private static String messageOf(InputException failure) {
        return OptionWords.inPreview(String.valueOf(failure.getMessage()));
    }
}
