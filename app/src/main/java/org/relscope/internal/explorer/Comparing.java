package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.relscope.internal.compare.Comparer;
import org.relscope.internal.compare.Comparison;
import org.relscope.internal.compare.Task;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.ChartSheet;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.OutputFile;
import org.relscope.relation.Relation;

/** The state of the Compare window: a comparison that fills in as it is measured. */
public final class Comparing {
    private final ReadOnlyObjectWrapper<Comparison> comparison;
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper();
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final Worker worker = new Worker(failure -> notice.set(Optional.of(Notice.of(failure))));
    private final Explorer explorer;

    public Comparing(Explorer explorer) {
        this.explorer = explorer;
        comparison = new ReadOnlyObjectWrapper<>(
                new Comparison(explorer.document().relation(), Comparer.USUAL_BUDGET_MILLIS, List.of()));
    }

    public ReadOnlyObjectProperty<Comparison> comparisonProperty() {
        return comparison.getReadOnlyProperty();
    }

    /** Of the relation that was measured, which may no longer be the open one. */
    public ReadOnlyStringProperty nameProperty() {
        return name.getReadOnlyProperty();
    }

    public ObjectProperty<Optional<Notice>> noticeProperty() {
        return notice;
    }

    public Worker worker() {
        return worker;
    }

    /** Starts again on the relation that is open now. */
    public void measure() {
        worker.cancel();
        worker.submit(false, () -> {
            Relation relation = explorer.document().relation();
            name.set(explorer.document().name());
            comparison.set(new Comparison(relation, Comparer.USUAL_BUDGET_MILLIS, List.of()));
            return progress -> {
                Comparer.run(
                        relation,
                        Comparer.USUAL_BUDGET_MILLIS,
                        progress,
                        soFar -> Platform.runLater(() -> comparison.set(soFar)));
                return () -> {};
            };
        });
    }

    /** Writes the table if the name ends in .csv, and otherwise the charts. */
    public void export(Path file, Task task, Palette palette) {
        try {
            if (OutputFile.extension(file).equals("csv")) {
                OutputFile.writeText(file, comparison.get()::writeCsv);
            } else {
                ChartSheet.of(comparison.get(), task, palette).write(file);
            }
            notice.set(Optional.of(new Notice("Exported " + file + ".", false)));
        } catch (InputException failure) {
            notice.set(Optional.of(Notice.of(failure)));
        }
    }
}
