package org.relscope.internal.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.io.Input;
import org.relscope.relation.Relation;

/** The open document with all that opens and saves it, and no window. It keeps the questions that a window would ask. */
public final class Desk implements DocumentHost {
    public final PlayedScheduler scheduler = new PlayedScheduler();
    public final Document document = new Document(scheduler);
    public final Workbench workbench = new Workbench(document);
    public final Saver saver = new Saver(document, this);
    public final Deque<Question> questions = new ArrayDeque<>();
    public final Deque<Saver.Conflict> conflicts = new ArrayDeque<>();
    public final List<Opener.Import> previews = new ArrayList<>();
    public final Preferences preferences;
    public final Opener opener;

    public record Question(Version atStake, Runnable goOn) {}

    public Desk(Path folder) {
        preferences = new Preferences(folder.resolve("settings"));
        opener = new Opener(document, preferences, this);
    }

    /** Does something, and lets every job finish. */
    public void play(Runnable action) {
        action.run();
        scheduler.finish();
    }

    public void startOpening(Object location) {
        opener.open(new Source(location.toString(), null), OpenOptions.NONE, Opener.Preview.NEVER);
    }

    public void open(Object location) {
        play(() -> startOpening(location));
    }

    public void startInserting(int row, int column) {
        workbench.draw(new Selection.OfCell(row, column), true, false);
    }

    public void insert(int row, int column) {
        play(() -> startInserting(row, column));
    }

    public void save(Path file) {
        play(() -> saver.saveWorkspace(document.version(), file, () -> {}));
    }

    public void undo() {
        play(() -> document.travel(document.version(), true));
    }

    public static Relation relationIn(Path file) {
        return new Source(file.toString(), null).read(Progress.NONE).relation();
    }

    public Relation relation() {
        return document.version().relation();
    }

    public String notice() {
        return noticeOf(document.jobs());
    }

    public static String noticeOf(JobQueue jobs) {
        return jobs.notices().currentProperty().get().map(Notices.Notice::text).orElse("");
    }

    @Override
    public void askAboutEdits(Version atStake, Runnable goOn) {
        questions.add(new Question(atStake, goOn));
    }

    @Override
    public void askAboutChangedFile(Saver.Conflict conflict) {
        conflicts.add(conflict);
    }

    @Override
    public void preview(Opener.Import request) {
        previews.add(request);
    }

    @Override
    public void showBrokenDump(Input dump) {}

    @Override
    public int step() {
        return workbench.player().playhead().map(Playhead::index).orElse(0);
    }

    @Override
    public Map<String, String> viewSettings() {
        return Map.of();
    }

    @Override
    public void restoreView(Map<String, String> settings) {}
}
