package org.relscope.internal.document;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import org.relscope.internal.document.jobs.Scheduler;

/** Runs nothing until it is told to, and then on the caller's thread. */
public final class PlayedScheduler implements Scheduler {
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final PriorityQueue<Timer> timers = new PriorityQueue<>(Comparator.comparing(Timer::due));
    private Duration now = Duration.ZERO;

    private record Timer(Duration due, Runnable task) {}

    @Override
    public void onUiThread(Runnable task) {
        ui.add(task);
    }

    @Override
    public void inBackground(Duration delay, Runnable task) {
        if (delay.isZero()) {
            background.add(task);
        } else {
            timers.add(new Timer(now.plus(delay), task));
        }
    }

    public void runOneOnUiThread() {
        Optional.ofNullable(ui.poll()).ifPresent(Runnable::run);
    }

    public void runOneInBackground() {
        Optional.ofNullable(background.poll()).ifPresent(Runnable::run);
    }

    /** Long enough for a changed file to be noticed. */
    public void letTimePass() {
        pass(Duration.ofSeconds(1));
    }

    public void pass(Duration time) {
        Duration end = now.plus(time);
        while (!timers.isEmpty() && timers.peek().due().compareTo(end) <= 0) {
            Timer next = timers.remove();
            now = next.due();
            next.task().run();
        }
        now = end;
    }

    public Duration now() {
        return now;
    }

    public void finish() {
        while (!ui.isEmpty() || !background.isEmpty()) {
            runOneOnUiThread();
            runOneInBackground();
        }
    }
}
