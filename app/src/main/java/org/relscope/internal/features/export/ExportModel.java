package org.relscope.internal.features.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relscope.internal.core.support.InputFiles;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.figure.Export;

/** The work of the export dialog: a preview of what is chosen, and writing or copying it. */
record ExportModel(JobQueue jobs, InputFiles inputs) {
    /** The next preview, or any export, takes its place. */
    void preview(Export export, Consumer<byte[]> shown) {
        run(JobQueue.Kind.QUERY, export::bytes, shown);
    }

    /** Makes the export off the UI thread, where what was typed may also be refused, and hands on what comes of it. */
    <T> void export(Supplier<Export> export, BiFunction<Export, Progress, T> work, Consumer<T> done) {
        run(JobQueue.Kind.TASK, progress -> work.apply(export.get(), progress), done);
    }

    void save(Supplier<Export> export, Path file, Consumer<String> done) {
        export(
                export,
                (chosen, progress) ->
                        "Exported " + file + "." + inputs.keepDuring(List.of(file), () -> chosen.write(file, progress)),
                done);
    }

    private <T> void run(JobQueue.Kind kind, Function<Progress, T> work, Consumer<T> done) {
        jobs.submit(kind, () -> progress -> {
            T result = work.apply(progress);
            return () -> {
                jobs.notices().clear();
                done.accept(result);
            };
        });
    }
}
