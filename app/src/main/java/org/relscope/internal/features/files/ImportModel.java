package org.relscope.internal.features.files;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.document.JobQueue;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Scheduler;
import org.relscope.internal.formats.Format;
import org.relscope.internal.formats.RelationReader;
import org.relscope.internal.read.Reading;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The state of the import preview: a file, the format that it is read in, and what comes of that. */
final class ImportModel {
    private final Opener.Import request;
    private final JobQueue jobs;
    private final ObjectProperty<Optional<Format>> format = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());

    ImportModel(Opener.Import request, Scheduler scheduler) {
        this.request = request;
        jobs = new JobQueue(scheduler);
        jobs.notices().tell(request.doubt() + ". Choose its format.");
        format.subscribe(chosen -> chosen.ifPresent(this::read));
        format.set(request.detected());
    }

    Opener.Import request() {
        return request;
    }

    ObjectProperty<Optional<Format>> formatProperty() {
        return format;
    }

    /** Empty while the file is being read, or if it cannot be. */
    ReadOnlyObjectProperty<Optional<Reading>> readingProperty() {
        return reading.getReadOnlyProperty();
    }

    /** Its notice sums up the reading. */
    JobQueue jobs() {
        return jobs;
    }

    void accept() {
        reading.get()
                .ifPresent(read -> request.accept().accept(read, format.get().orElseThrow()));
    }

    private void read(Format chosen) {
        reading.set(Optional.empty());
        jobs.notices().tell("Reading…");
        jobs.submit(JobQueue.Kind.QUERY, () -> progress -> {
            Reading read = RelationReader.read(request.input(), chosen, progress);
            Relation relation = read.relation();
            return () -> {
                jobs.notices()
                        .tell(Words.size(relation.rows(), relation.columns()) + " with "
                                + Words.count(relation.pairs(), "pair")
                                + (relation.rowLabels().isEmpty()
                                                && relation.columnLabels().isEmpty()
                                        ? ""
                                        : " and labels")
                                + read.notes().stream()
                                        .map(note -> "\n• " + note)
                                        .collect(Collectors.joining()));
                reading.set(Optional.of(read));
            };
        });
    }
}
