package org.relscope.internal.cli.parts;

import java.util.concurrent.TimeUnit;
import org.relscope.internal.core.support.Progress;

/** Says on standard error how far long work has come. Work that is soon over says nothing. */
public final class ProgressNotes implements Progress {
    private static final long NANOS_BETWEEN_NOTES = TimeUnit.SECONDS.toNanos(5);

    private final Terminal terminal;
    private long lastNote = System.nanoTime();

    public ProgressNotes(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void report(String stage, long done, long total) {
        if (System.nanoTime() - lastNote >= NANOS_BETWEEN_NOTES) {
            lastNote = System.nanoTime();
            terminal.tell(stage + (total == 0 ? "" : ", " + 100 * done / total + "%"));
        }
    }
}
