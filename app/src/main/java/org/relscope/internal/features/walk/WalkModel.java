package org.relscope.internal.features.walk;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.debug.walklog.LogChecker;
import org.relscope.internal.debug.walklog.LogRecorder;
import org.relscope.internal.debug.walklog.LogVerdict;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.figure.Tableau;
import org.relscope.internal.parts.canvas.TraceModel;
import org.relscope.internal.parts.player.FollowedInput;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.read.io.Input;

/** The state of the window that follows a log: a query, a program's log of it, and a player on both walks. */
final class WalkModel extends TraceModel<WalkModel.Outcome> {

    private final Supplier<Version> subject;
    private final StringProperty query = new SimpleStringProperty("");
    private final FollowedInput log = new FollowedInput(this, this::run);

    record Outcome(Input log, Version shown, LogVerdict verdict, ParallelTrace walks) {
        Playhead theirs(int step) {
            return Playhead.at(walks.played(), step);
        }

        /** Our step that does the same as one of theirs, or should have been done in its place. */
        Playhead ours(int step) {
            return Playhead.at(walks, 1, step);
        }

        /** A wrong walk opens at its fault, and a right one at its start. */
        int opening() {
            return verdict.matches() ? 0 : walks.played().lastIndex();
        }
    }

    /** The subject is the relation and the structure that the log is of. */
    WalkModel(Document document, Supplier<Version> subject) {
        super(document, "walks");
        this.subject = subject;
        player().accompanyWith(
                        step -> outcome().map(done -> done.ours(step)).stream().toList());
    }

    /** As typed; it counts from the next {@link #run}. */
    StringProperty queryProperty() {
        return query;
    }

    FollowedInput log() {
        return log;
    }

    void run() {
        log.source()
                .ifPresent(opening -> compute(() -> {
                    Version shown = subject.get();
                    if (query.get().isBlank()) {
                        throw new InputException("say which query the log is of, such as \"cell 9 6\"");
                    }
                    Query asked = QueryParser.parse(query.get(), shown.relation());
                    return progress -> {
                        Input text = opening.get();
                        LogVerdict verdict = new LogChecker(shown.instance(), asked, progress)
                                .check(text.source(), DumpFile.textOf(text));
                        Outcome done = new Outcome(
                                text, shown, verdict, LogRecorder.record(shown.instance(), verdict, progress));
                        Playhead first = done.ours(done.opening());
                        first.trace().around(first.index(), progress);
                        return done;
                    };
                }));
    }

    @Override
    protected Optional<Playhead> startOf(Outcome done) {
        return Optional.of(done.theirs(done.opening()));
    }

    @Override
    protected String titleOf(Outcome done) {
        return done.log().name() + ": " + done.verdict().query();
    }

    @Override
    protected String titleOf(Outcome done, int side) {
        return side == 0 ? "The program's walk" : "Relscope's walk";
    }

    @Override
    protected Tableau tableau(Outcome done, int step, Palette palette) {
        Picture theirs = Picture.at(done.theirs(step), done.shown().density(), palette);
        Picture ours = Picture.at(done.ours(step), done.shown().density(), palette);
        return new Tableau(
                List.of(new Tableau.Named("the program", theirs), new Tableau.Named("Relscope", ours)), theirs, true);
    }

    /** The right step is asked for, as the program's own may be the wrong one. */
    @Override
    protected List<Playhead> askedAt(Playhead played) {
        return outcome().stream()
                .filter(done -> done.ours(played.index()).index()
                        != done.ours(played.index() - 1).index())
                .map(done -> done.ours(played.index()))
                .toList();
    }
}
