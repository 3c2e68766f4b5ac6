package org.relscope.internal.document;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.document.jobs.Scheduler;

/** Runs nothing until it is told to, and then on the caller's thread. */
public final class PlayedScheduler implements Scheduler {
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final List<Runnable> timers = new ArrayList<>();

    @Override
    public void onUiThread(Runnable task) {
        ui.add(task);
    }

    @Override
    public void inBackground(Duration delay, Runnable task) {
        (delay.isZero() ? background : timers).add(task);
    }

    public void runOneOnUiThread() {
        Optional.ofNullable(ui.poll()).ifPresent(Runnable::run);
    }

    public void runOneInBackground() {
        Optional.ofNullable(background.poll()).ifPresent(Runnable::run);
    }

    /** Long enough for a changed file to be noticed. */
    public void letTimePass() {
        for (int look = 0; look < 2; look++) {
            List<Runnable> due = List.copyOf(timers);
            timers.clear();
            due.forEach(Runnable::run);
        }
    }

    public void finish() {
        while (!ui.isEmpty() || !background.isEmpty()) {
            runOneOnUiThread();
            runOneInBackground();
        }
    }
}
