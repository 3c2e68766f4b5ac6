package org.relscope.internal.document.jobs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.core.support.Progress;

/** Runs jobs off the UI thread, one after another. No failure stops it. Use it from the UI thread only. */
public final class JobQueue {
    private static final long NANOS_BETWEEN_REPORTS = 30_000_000;

    private final Scheduler scheduler;
    private final Notices notices = new Notices();
    private final List<Job> waiting = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Optional<Job>> running = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>(Status.STARTED);

    public enum Kind {
        /** Can be cancelled, and the next job makes it pointless. */
        QUERY,
        /** Can be cancelled, and the next of its kind makes it pointless. It makes what a side window shows. */
        OUTCOME,
        /** Can be cancelled. */
        TASK,
        /** Can be cancelled. It takes away what other jobs work on, so they go first, also those that come later. */
        OPENING,
        /** An edit or a save, which is never dropped. */
        KEPT
    }

    /** The slow part of a job. It returns what is then to be done on the UI thread. */
    @FunctionalInterface
    public interface Work {
        Runnable run(Progress progress);
    }

    /** How far the running job has come. The share is from 0 to 1, or negative when it is unknown. */
    public record Status(String stage, double share) {
        static final Status STARTED = new Status("Working", -1);
    }

    private final class Job implements Progress {
        private final Kind kind;
        private final Supplier<Work> plan;
        private volatile boolean cancelled;
        private long lastReport = System.nanoTime() - NANOS_BETWEEN_REPORTS;

        Job(Kind kind, Supplier<Work> plan) {
            this.kind = kind;
            this.plan = plan;
        }

        @Override
        public void report(String stage, long done, long total) {
            if (cancelled) {
                throw new CancellationException();
            }
            if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS) {
                lastReport = System.nanoTime();
                scheduler.onUiThread(
                        () -> status.set(new Status(stage, total == 0 ? -1 : (double) done / (double) total)));
            }
        }
    }

    public JobQueue(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    /** Where failures are reported. */
    public Notices notices() {
        return notices;
    }

    /** Queues a job. Its plan is asked for on the UI thread when its turn comes, so it sees what earlier jobs did. */
    public void submit(Kind kind, Supplier<Work> plan) {
        cancelAll(each -> each == Kind.QUERY || (each == Kind.OUTCOME && kind == Kind.OUTCOME));
        waiting.add(new Job(kind, plan));
        if (!isBusy()) {
            startNext();
        }
    }

    /** Drops every job but the edits and the saves. */
    public void cancel() {
        cancelAll(kind -> kind != Kind.KEPT);
    }

    public boolean isBusy() {
        return running.get().isPresent();
    }

    public ObservableValue<Boolean> busyProperty() {
        return running.map(Optional::isPresent);
    }

    public ObservableValue<Boolean> cancellableProperty() {
        return running.map(job -> job.filter(now -> now.kind != Kind.KEPT).isPresent());
    }

    public ReadOnlyObjectProperty<Status> statusProperty() {
        return status.getReadOnlyProperty();
    }

    private void cancelAll(Predicate<Kind> kinds) {
        waiting.removeIf(job -> kinds.test(job.kind));
        running.get().filter(job -> kinds.test(job.kind)).ifPresent(job -> job.cancelled = true);
    }

    private void startNext() {
        Optional<Job> next = waiting.stream().min(Comparator.comparing(job -> job.kind == Kind.OPENING));
        next.ifPresent(waiting::remove);
        status.set(Status.STARTED);
        running.set(next);
        next.ifPresent(job -> {
            Work work = attempt(job.plan, failure -> progress -> failure);
            scheduler.inBackground(Duration.ZERO, () -> {
                Runnable conclusion = attempt(() -> work.run(job), failure -> failure);
                scheduler.onUiThread(() -> conclude(job, conclusion));
            });
        });
    }

    private <T> T attempt(Supplier<T> part, Function<Runnable, T> instead) {
        try {
            return part.get();
        } catch (Throwable failure) {
            return instead.apply(() -> notices.report(failure));
        }
    }

    private void conclude(Job job, Runnable conclusion) {
        try {
            if (job.cancelled) {
                return;
            }
            if (job.kind == Kind.OPENING && waiting.stream().anyMatch(other -> other.kind == Kind.KEPT)) {
                // These were meant for what is still open, so the opening starts again after them.
                waiting.add(0, job);
            } else {
                conclusion.run();
            }
        } catch (Throwable failure) {
            notices.report(failure);
        } finally {
            startNext();
        }
    }
}
