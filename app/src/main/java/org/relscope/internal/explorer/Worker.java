package org.relscope.internal.explorer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.relscope.internal.support.Progress;

/** Runs jobs off the UI thread, one after another, with progress and cancelling. Use it from the UI thread only. */
public final class Worker {
    private static final long NANOS_BETWEEN_REPORTS = 30_000_000;

    private final ExecutorService thread = Daemons.timer("relscope-worker");

    private final Deque<Job> jobs = new ArrayDeque<>();
    private final Consumer<Throwable> onFailure;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper stage = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper(-1);

    /** The slow part of a job. It returns what is then to be done on the UI thread. */
    @FunctionalInterface
    interface Work {
        Runnable run(Progress progress);
    }

    private final class Job implements Progress {
        private final Supplier<Work> plan;
        private final boolean expendable;
        private volatile boolean cancelled;
        private long lastReport;

        Job(Supplier<Work> plan, boolean expendable) {
            this.plan = plan;
            this.expendable = expendable;
        }

        @Override
        public void report(String newStage, long done, long total) {
            if (cancelled) {
                throw new CancellationException();
            }
            if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
                lastReport = System.nanoTime();
                Platform.runLater(() -> {
                    stage.set(newStage);
                    share.set(total == 0 ? -1 : (double) done / (double) total);
                });
            }
        }
    }

    Worker(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    /**
     * Queues a job. Its plan is asked for on the UI thread when its turn comes, so it sees what earlier jobs did.
     *
     * @param expendable whether the next job makes this one pointless, as a new query does an old one
     */
    void submit(boolean expendable, Supplier<Work> plan) {
        jobs.stream().filter(job -> job.expendable).forEach(job -> job.cancelled = true);
        jobs.add(new Job(plan, expendable));
        if (jobs.size() == 1) {
            startNext();
        }
    }

    /** Drops the running job and all that wait. */
    public void cancel() {
        jobs.forEach(job -> job.cancelled = true);
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty stageProperty() {
        return stage.getReadOnlyProperty();
    }

    /** From 0 to 1, or negative when it is unknown. */
    public ReadOnlyDoubleProperty shareProperty() {
        return share.getReadOnlyProperty();
    }

    private void startNext() {
        jobs.removeIf(job -> job.cancelled);
        Job job = jobs.peek();
        busy.set(job != null);
        if (job != null) {
            stage.set("Working");
            share.set(-1);
            Work work = job.plan.get();
            thread.execute(() -> {
                Runnable conclusion = attempt(work, job);
                Platform.runLater(() -> conclude(job, conclusion));
            });
        }
    }

    private Runnable attempt(Work work, Job job) {
        try {
            return work.run(job);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return () -> onFailure.accept(failure);
        }
    }

    private void conclude(Job job, Runnable conclusion) {
        try {
            if (!job.cancelled) {
                conclusion.run();
            }
        } finally {
            jobs.remove();
            startNext();
        }
    }
}
