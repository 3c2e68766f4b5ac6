package org.relscope.internal.core.support;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on all cores. Callers cut their work into tasks by the input alone, never by the number of cores, so
 * the result is the same on every machine. So is a failure: it is that of the first task that fails, as in a plain loop.
 */
public final class Cores {
    private final int tasks;
    private final IntConsumer task;

    private int next;
    private int running;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Cores(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
    }

    public static int count() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs the tasks 0 to {@code tasks} − 1, which start in that order, and returns once none is running. */
    public static void forEach(int tasks, IntConsumer task) {
        forEach(tasks, "", Progress.NONE, task);
    }

    /** Likewise. Only the calling thread reports, before each task that it takes. */
    public static void forEach(int tasks, String stage, Progress progress, IntConsumer task) {
        Cores job = new Cores(tasks, task);
        for (int helper = 1; helper < tasks && helper < count(); helper++) {
            ForkJoinPool.commonPool().execute(() -> job.work(stage, Progress.NONE));
        }
        // The caller works too, and waits only for tasks that have begun, so a busy pool cannot hold it up.
        job.work(stage, progress);
        job.finish();
    }

    private void work(String stage, Progress progress) {
        for (int number = claim(); number >= 0; number = claim()) {
            try {
                progress.report(stage, number, tasks);
                task.accept(number);
            } catch (RuntimeException | Error thrown) {
                fail(number, thrown);
            } finally {
                release();
            }
        }
    }

    private synchronized int claim() {
        if (next == tasks || failure != null) {
            return -1;
        }
        running++;
        return next++;
    }

    private synchronized void fail(int number, Throwable thrown) {
        if (number < failedTask) {
            failedTask = number;
            failure = thrown;
        }
    }

    private synchronized void release() {
        if (--running == 0) {
            notifyAll();
        }
    }

    private synchronized void finish() {
        boolean interrupted = false;
        while (running > 0) {
            try {
                wait();
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
