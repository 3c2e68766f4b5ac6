package org.relscope.internal.parts.player;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.support.InputFiles;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.read.io.Input;

/** The file or pasted text that a side window judges. A file is judged again whenever it changes. */
public final class FollowedInput {
    private final InputFiles inputs;
    private final FileWatch watch;
    private final Runnable changed;
    private Optional<Supplier<Input>> source = Optional.empty();

    public FollowedInput(SideModel<?> model, Runnable changed) {
        this.changed = changed;
        inputs = model.document().inputs();
        watch = new FileWatch(model.jobs().scheduler(), changed);
        model.whileOpen(() -> watch.watch(Optional.empty()));
    }

    /** Reads it as it is then; empty until there is one. */
    public Optional<Supplier<Input>> source() {
        return source;
    }

    public void open(Path file) {
        inputs.add(List.of(file));
        follow(() -> Input.of(file), Optional.of(FileWatch.Stamp.of(file)));
    }

    public void open(Input input) {
        input.file().ifPresentOrElse(this::open, () -> follow(() -> input, Optional.empty()));
    }

    private void follow(Supplier<Input> next, Optional<FileWatch.Stamp> file) {
        source = Optional.of(next);
        watch.watch(file);
        changed.run();
    }
}
