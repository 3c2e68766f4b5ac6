package org.relscope.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.InputFiles;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.JobQueue.Kind;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/**
 * Owns the open document. Everything that opens, edits or saves it is a job on one queue, and says which version it saw.
 * That is checked when the job runs. Whatever fails, is refused or is cancelled leaves the document as it was.
 */
public final class Document {
    private final ReadOnlyObjectWrapper<Version> version;
    private final History history = new History();
    private final InputFiles inputs = new InputFiles();
    private final JobQueue jobs;

    /** Whether the pencil stroke under way has its entry in the history yet. */
    private boolean strokeRecorded;

    /** The slow part of a job, which runs off the UI thread. */
    @FunctionalInterface
    public interface Work {
        Change run(Version open, Progress progress);
    }

    /** The next version, which may be the same, and what follows once it shows. */
    public record Change(Version next, Runnable then) {}

    /** Stops a job that would lose edits. The question gets the version at stake, and what lets the job go on. */
    public record Guard(Predicate<Version> wouldLose, BiConsumer<Version, Runnable> question) {
        public static final Guard NONE = new Guard(open -> false, (open, goOn) -> {});

        /** The user has given up that version's edits, but none made since. */
        Guard waivedFor(Version givenUp) {
            return new Guard(wouldLose.and(open -> !open.hasSameContentAs(givenUp)), question);
        }
    }

    /** Starts on the first sample, with its query paused on the first step, so that the window is never empty. */
    public Document(Scheduler scheduler) {
        jobs = new JobQueue(scheduler);
        Sample sample = Sample.all().get(0);
        Instance first = Instance.build(sample.read().relation(), StructureSpec.of(Catalogue.standard()));
        version = new ReadOnlyObjectWrapper<>(Version.of(sample.title(), first, Progress.NONE)
                .running(QueryParser.parse(sample.query(), first.relation()), Cue.PAUSED, Progress.NONE));
    }

    public ReadOnlyObjectProperty<Version> versionProperty() {
        return version.getReadOnlyProperty();
    }

    public Version version() {
        return version.get();
    }

    public History history() {
        return history;
    }

    /** All that this window and its side windows have read. Every export is written through it. */
    public InputFiles inputs() {
        return inputs;
    }

    /** For progress and cancelling, and for work that only reads. */
    public JobQueue jobs() {
        return jobs;
    }

    public Notices notices() {
        return jobs.notices();
    }

    /** Asks a query, or makes an update. Updates that continue a pencil stroke are undone as a whole. */
    public void run(Version seen, Query query, Cue cue, boolean continuesStroke) {
        submit(
                query.operation().isUpdate() ? Kind.KEPT : Kind.QUERY,
                seen,
                Version::hasSameNumberingAs,
                Guard.NONE,
                open -> progress -> {
                    Version after = open.running(query, cue, progress);
                    return () -> {
                        strokeRecorded &= continuesStroke;
                        if (!after.instance().equals(open.instance()) && !strokeRecorded) {
                            history.record(open.instance(), open);
                            strokeRecorded = true;
                        }
                        version.set(after);
                    };
                });
    }

    /** Renumbers the rows and columns, as an edit that can be undone. */
    public void reorder(Version seen, String what, UnaryOperator<Relation> order) {
        transform(seen, Version::isSameDocumentAs, what, order, () -> {});
    }

    /** Puts what was worked out from one version in its place, as an edit that can be undone. */
    public void adopt(Version seen, String what, Relation result, Runnable then) {
        transform(seen, Version::hasSameContentAs, what, relation -> result, then);
    }

    /** Builds the open relation under another structure or other parameters, and asks the query again. */
    public void rebuild(UnaryOperator<StructureSpec> change) {
        rebuild(change, Cue.PAUSED);
    }

    public void rebuild(UnaryOperator<StructureSpec> change, Cue cue) {
        jobs.submit(Kind.TASK, () -> {
            Version open = version();
            Optional<Query> query = open.run()
                    .map(run -> run.trace().query())
                    .filter(asked -> !asked.operation().isUpdate() && asked.operation() != Operation.LOCATE);
            return progress -> {
                Version rebuilt = open.builtAs(change.apply(open.spec()), progress);
                if (rebuilt.equals(open)) {
                    return () -> {};
                }
                Version next = query.map(asked -> rebuilt.running(asked, cue, progress))
                        .orElse(rebuilt);
                return () -> show(next);
            };
        });
    }

    /** Undoes or redoes an edit. */
    public void travel(Version seen, boolean backwards) {
        submit(Kind.KEPT, seen, Version::isSameDocumentAs, Guard.NONE, open -> {
            Optional<History.Entry> target = history.peek(backwards);
            return progress -> {
                Optional<Version> restored = target.map(entry -> entry.restore(open, progress));
                return () -> restored.ifPresent(next -> {
                    history.move(backwards, open);
                    show(next);
                    open.whyReplacedIn(next).ifPresent(notices()::tell);
                });
            };
        });
    }

    /** Writes a file. The plan is asked for on the UI thread, and its change says what now counts as saved. */
    public void save(Version seen, Guard guard, Function<Version, Work> plan) {
        submit(
                Kind.KEPT,
                seen,
                Version::isSameDocumentAs,
                guard,
                open -> changing(open, plan.apply(open), version::set));
    }

    /** Shows another part of the same document, such as another predicate. The history starts afresh. */
    public void replace(Kind kind, Version seen, Guard guard, Work work) {
        submit(kind, seen, Version::isSameDocumentAs, guard, open -> replacing(open, work));
    }

    /** Opens another document, once no edit or save waits and the guard lets it. */
    public void open(Guard guard, Work work) {
        submit(Kind.OPENING, version(), (seen, open) -> true, guard, open -> replacing(open, work));
    }

    /** Reads the file again, as a change that can be undone, unless the document has since been saved or has come from another. */
    void reload(Version seen, Guard guard, Function<Version, Work> plan) {
        submit(
                Kind.OPENING,
                seen,
                (then, open) -> then.storage().origin().equals(open.storage().origin()),
                guard,
                open -> changing(open, plan.apply(open), next -> {
                    history.recordReload(open);
                    show(next);
                }));
    }

    private JobQueue.Work replacing(Version open, Work work) {
        return changing(open, work, next -> {
            if (!next.equals(open)) {
                history.clear();
                next.run()
                        .filter(run -> !run.before().equals(next.instance()))
                        .ifPresent(update -> history.record(update.before(), next));
                show(next);
            }
        });
    }

    private static JobQueue.Work changing(Version open, Work work, Consumer<Version> install) {
        return progress -> {
            Change change = work.run(open, progress);
            return () -> {
                install.accept(change.next());
                change.then().run();
            };
        };
    }

    private void transform(
            Version seen,
            BiPredicate<Version, Version> fits,
            String what,
            UnaryOperator<Relation> change,
            Runnable then) {
        submit(Kind.KEPT, seen, fits, Guard.NONE, open -> progress -> {
            Relation changed = change.apply(open.relation());
            Instance after = Instance.build(Contents.of(changed), open.specAfterEdit(changed), progress);
            Version next = open.with(after, progress).with(open.lineage().renumbered());
            return () -> {
                history.record(open.instance(), open);
                show(next);
                notices()
                        .tell(what + ": the arrays now take "
                                + Words.count(after.structure().layout().dataBits(), "bit") + ", where they took "
                                + Words.number(
                                        open.instance().structure().layout().dataBits()) + ".");
                open.whyReplacedIn(next).ifPresent(why -> notices().add(why, List.of()));
                then.run();
            };
        });
    }

    private void show(Version next) {
        strokeRecorded = false;
        notices().clear();
        version.set(next);
    }

    private void submit(
            Kind kind,
            Version seen,
            BiPredicate<Version, Version> fits,
            Guard guard,
            Function<Version, JobQueue.Work> plan) {
        jobs.submit(kind, () -> {
            Version open = version();
            boolean isOutdated = !fits.test(seen, open);
            if (isOutdated && kind == Kind.KEPT) {
                throw new InputException(
                        "that was not done, as it was meant for " + seen.name() + " as it was before the last change");
            }
            if (isOutdated) {
                return progress -> () -> {};
            }
            Runnable goOn = () -> submit(kind, seen, fits, guard.waivedFor(open), plan);
            return guard.wouldLose().test(open)
                    ? progress -> () -> guard.question().accept(open, goOn)
                    : plan.apply(open);
        });
    }
}
