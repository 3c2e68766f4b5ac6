package org.relscope.internal.features.walk;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.debug.walklog.LogChecker;
import org.relscope.internal.debug.walklog.LogVerdict;
import org.relscope.internal.debug.walklog.TwoWalks;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.FileWatch;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.read.io.Input;

/** The state of the window that follows a log: a query, a program's log of it, and a player on both walks. */
final class WalkModel {
    private final Supplier<Version> subject;

    /** Shown until there is a verdict, as the subject may since have become a structure that has no logs. */
    private final Version first;

    private final Player player;
    private final StringProperty query = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final JobQueue jobs;
    private final FileWatch watch;
    private Optional<Supplier<Input>> source = Optional.empty();

    record Outcome(Input log, Version shown, LogVerdict verdict, TwoWalks walks) {}

    /** The subject is the relation and the structure that the log is of. */
    WalkModel(Scheduler scheduler, Supplier<Version> subject) {
        this.subject = subject;
        first = subject.get();
        jobs = new JobQueue(scheduler);
        player = new Player(jobs);
        watch = new FileWatch(scheduler, this::run);
        jobs.notices()
                .currentProperty()
                .subscribe(notice -> notice.filter(Notices.Notice::isError).ifPresent(error -> show(Optional.empty())));
    }

    Player player() {
        return player;
    }

    JobQueue jobs() {
        return jobs;
    }

    /** As typed; it counts from the next {@link #run}. */
    StringProperty queryProperty() {
        return query;
    }

    ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    void open(Path file) {
        source = Optional.of(() -> Input.of(file));
        watch.watch(Optional.of(FileWatch.Stamp.of(file)));
        run();
    }

    void open(String name, String log) {
        source = Optional.of(() -> Input.of(name, log));
        watch.watch(Optional.empty());
        run();
    }

    void close() {
        player.pause();
        watch.watch(Optional.empty());
    }

    void run() {
        source.ifPresent(opening -> jobs.submit(JobQueue.Kind.QUERY, () -> {
            Version shown = subject.get();
            if (query.get().isBlank()) {
                throw new InputException("say which query the log is of, such as \"cell 9 6\"");
            }
            Query asked = QueryParser.parse(query.get(), shown.relation());
            return progress -> {
                Input log = opening.get();
                LogVerdict verdict =
                        new LogChecker(shown.instance(), asked, progress).check(log.source(), DumpFile.textOf(log));
                Outcome done = new Outcome(log, shown, verdict, TwoWalks.of(shown.instance(), verdict, progress));
                return () -> {
                    jobs.notices().clear();
                    show(Optional.of(done));
                };
            };
        }));
    }

    /** A wrong walk opens at its fault, and a right one at its start. */
    private void show(Optional<Outcome> done) {
        player.load(Optional.empty());
        outcome.set(done);
        player.load(done.map(each -> Playhead.at(
                each.walks().theirs(),
                each.verdict().matches() ? 0 : each.walks().theirs().lastIndex())));
    }

    Picture theirs(Palette palette) {
        return picture(player.playhead(), palette);
    }

    Picture ours(Palette palette) {
        return picture(
                outcome.get()
                        .map(Outcome::walks)
                        .flatMap(walks -> player.playhead()
                                .map(now -> Playhead.at(
                                        walks.ours(), walks.companions().get(now.index())))),
                palette);
    }

    private Picture picture(Optional<Playhead> moment, Palette palette) {
        Version shown = outcome.get().map(Outcome::shown).orElse(first);
        return moment.map(now -> Picture.at(now.atPhase(player.phase()), shown.density(), palette))
                .orElseGet(() -> shown.picture(palette));
    }
}
