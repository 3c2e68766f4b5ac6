package org.relscope.internal.explorer;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.formats.Format;
import org.relscope.internal.formats.RelationReader;
import org.relscope.internal.io.Input;
import org.relscope.internal.read.Reading;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The state of the import preview: a file, the format that it is read in, and what comes of that. */
public final class Importing {
    private final Input input;
    private final Optional<FileWatch.Stamp> stamp;
    private final Optional<Format> detected;
    private final ObjectProperty<Optional<Format>> format = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Notice> summary;
    private final Worker worker = new Worker(this::refuse);

    /** @param doubt why no format was detected, if none was */
    Importing(Input input, Optional<FileWatch.Stamp> stamp, Optional<Format> detected, String doubt) {
        this.input = input;
        this.stamp = stamp;
        this.detected = detected;
        summary = new ReadOnlyObjectWrapper<>(new Notice(doubt + ". Choose its format.", false));
        format.subscribe(chosen -> chosen.ifPresent(this::read));
        format.set(detected);
    }

    public Input input() {
        return input;
    }

    public Optional<Format> detected() {
        return detected;
    }

    public ObjectProperty<Optional<Format>> formatProperty() {
        return format;
    }

    /** Empty while the file is being read, or if it cannot be. */
    public ReadOnlyObjectProperty<Optional<Reading>> readingProperty() {
        return reading.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Notice> summaryProperty() {
        return summary.getReadOnlyProperty();
    }

    public Worker worker() {
        return worker;
    }

    Optional<FileWatch.Stamp> stamp() {
        return stamp;
    }

    private void read(Format chosen) {
        reading.set(Optional.empty());
        summary.set(new Notice("Reading…", false));
        worker.submit(true, () -> progress -> {
            Reading read = RelationReader.read(input, chosen, progress);
            Relation relation = read.relation();
            return () -> {
                summary.set(new Notice(
                        Words.size(relation.rows(), relation.columns()) + " with "
                                + Words.count(relation.pairs(), "pair")
                                + (relation.rowLabels().isEmpty()
                                                && relation.columnLabels().isEmpty()
                                        ? ""
                                        : " and labels")
                                + read.notes().stream()
                                        .map(note -> "\n• " + note)
                                        .collect(Collectors.joining()),
                        false));
                reading.set(Optional.of(read));
            };
        });
    }

    private void refuse(Throwable failure) {
        summary.set(Notice.of(failure));
    }
}
