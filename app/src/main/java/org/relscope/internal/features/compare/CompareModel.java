package org.relscope.internal.features.compare;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.relscope.internal.compare.Comparer;
import org.relscope.internal.compare.Comparison;
import org.relscope.internal.compare.Task;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.JobQueue;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.ChartSheet;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.OutputFile;
import org.relscope.relation.Relation;

/** The state of the Compare window: a comparison that fills in as it is measured. */
final class CompareModel {
    private final ReadOnlyObjectWrapper<Comparison> comparison;
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper();
    private final JobQueue jobs;
    private final Document document;

    CompareModel(Document document) {
        this.document = document;
        jobs = new JobQueue(document.jobs().scheduler());
        comparison = new ReadOnlyObjectWrapper<>(
                new Comparison(document.version().relation(), Comparer.USUAL_BUDGET_MILLIS, List.of()));
    }

    ReadOnlyObjectProperty<Comparison> comparisonProperty() {
        return comparison.getReadOnlyProperty();
    }

    /** Of the relation that was measured, which may no longer be the open one. */
    ReadOnlyStringProperty nameProperty() {
        return name.getReadOnlyProperty();
    }

    JobQueue jobs() {
        return jobs;
    }

    /** Starts again on the relation that is open now. */
    void measure() {
        jobs.submit(JobQueue.Kind.QUERY, () -> {
            Relation relation = document.version().relation();
            name.set(document.version().name());
            comparison.set(new Comparison(relation, Comparer.USUAL_BUDGET_MILLIS, List.of()));
            return progress -> {
                Comparer.run(
                        relation,
                        Comparer.USUAL_BUDGET_MILLIS,
                        progress,
                        soFar -> jobs.scheduler().onUiThread(() -> comparison.set(soFar)));
                return () -> {};
            };
        });
    }

    /** Writes the table if the name ends in .csv, and otherwise the charts. */
    void export(Path file, Task task, Palette palette) {
        try {
            if (OutputFile.extension(file).equals("csv")) {
                OutputFile.writeText(file, comparison.get()::writeCsv);
            } else {
                ChartSheet.of(comparison.get(), task, palette).write(file);
            }
            jobs.notices().tell("Exported " + file + ".");
        } catch (InputException failure) {
            jobs.notices().report(failure);
        }
    }
}
