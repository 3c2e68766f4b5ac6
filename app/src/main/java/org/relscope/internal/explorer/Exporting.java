package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.relscope.internal.figure.Export;
import org.relscope.internal.support.Progress;

/** The state of the export dialog: a preview of what is chosen, and the work of writing or copying it. */
public final class Exporting {
    private final ReadOnlyObjectWrapper<Optional<Notice>> problem = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Worker worker = new Worker(failure -> problem.set(Optional.of(Notice.of(failure))));

    public ReadOnlyObjectProperty<Optional<Notice>> problemProperty() {
        return problem.getReadOnlyProperty();
    }

    public Worker worker() {
        return worker;
    }

    /** The next preview, or any export, takes its place. */
    public void preview(Export export, Consumer<byte[]> shown) {
        run(true, export::bytes, shown);
    }

    public void save(Supplier<Export> export, Path file, Runnable done) {
        run(
                false,
                progress -> {
                    export.get().write(file, progress);
                    return file;
                },
                written -> done.run());
    }

    public void image(Supplier<Export> export, Consumer<byte[]> done) {
        run(false, progress -> export.get().bytes(progress), done);
    }

    public void text(Supplier<Export> export, Consumer<String> done) {
        run(false, progress -> export.get().text(progress), done);
    }

    private <T> void run(boolean expendable, Function<Progress, T> work, Consumer<T> done) {
        worker.submit(expendable, () -> progress -> {
            T result = work.apply(progress);
            return () -> {
                problem.set(Optional.empty());
                done.accept(result);
            };
        });
    }
}
