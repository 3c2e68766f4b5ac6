package org.relscope.internal.parts.player;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;

/**
 * What every side window's model has: a queue with its notices, a player, and the outcome of its latest work. The outcome
 * always belongs to the choices that the window shows, so it goes when the work for new ones fails or is cancelled.
 */
public class SideModel<T> {
    protected final Document document;

    private final JobQueue jobs;
    private final Player player;
    private final ReadOnlyObjectWrapper<Optional<T>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Subscription untilClosed;
    private boolean isAwaited;
    private boolean isClosed;

    public SideModel(Document document) {
        this.document = document;
        jobs = new JobQueue(document.jobs().scheduler());
        player = new Player(jobs);
        untilClosed = Subscription.combine(
                jobs.busyProperty().subscribe((before, busy) -> {
                    if (!busy && isAwaited) {
                        isAwaited = false;
                        if (outcome().filter(this::stillHolds).isEmpty()) {
                            show(Optional.empty());
                        }
                    }
                }),
                // This window covers the main one, and may have asked it for what it now reports on.
                document.notices().currentProperty().subscribe((before, notice) -> notice.ifPresent(notices()::show)));
    }

    public final Document document() {
        return document;
    }

    public final JobQueue jobs() {
        return jobs;
    }

    public final Notices notices() {
        return jobs.notices();
    }

    public final Player player() {
        return player;
    }

    public final ReadOnlyObjectProperty<Optional<T>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    public final Optional<T> outcome() {
        return outcome.get();
    }

    /** A text about the outcome, which is empty while there is none. */
    public final ObservableValue<String> described(Function<T, String> words) {
        return outcome.map(now -> now.map(words).orElse(""));
    }

    /** Writes a file on the document's queue, so that closing a window does not drop it, and says how that went. */
    public final void export(Path file, Runnable writing) {
        document.jobs().submit(JobQueue.Kind.KEPT, () -> progress -> {
            try {
                String kept = document.inputs().keepDuring(List.of(file), writing);
                return () -> noticesInView().tell("Exported " + file + "." + kept);
            } catch (RuntimeException | OutOfMemoryError failure) {
                return () -> noticesInView().report(failure);
            }
        });
    }

    public final void whileOpen(Subscription subscription) {
        untilClosed = untilClosed.and(subscription);
    }

    public final void close() {
        isClosed = true;
        untilClosed.unsubscribe();
        jobs.cancel();
        player.pause();
    }

    /** Works out the next outcome, in place of any that is still awaited. The plan is asked for on the UI thread. */
    protected final void compute(Supplier<Function<Progress, T>> plan) {
        submit(() -> {
            Function<Progress, T> work = plan.get();
            return progress -> {
                T done = work.apply(progress);
                return () -> {
                    notices().clear();
                    show(Optional.of(done));
                };
            };
        });
    }

    /** The same for work that calls {@link #show} itself. */
    protected final void submit(Supplier<JobQueue.Work> plan) {
        isAwaited = true;
        jobs.submit(JobQueue.Kind.OUTCOME, plan);
    }

    protected void show(Optional<T> next) {
        isAwaited = false;
        outcome.set(next);
    }

    /** Whether the last outcome may stay although the next has not come. */
    protected boolean stillHolds(T last) {
        return false;
    }

    private Notices noticesInView() {
        return isClosed ? document.notices() : notices();
    }
}
