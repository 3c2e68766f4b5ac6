package org.relscope.internal.features.learn;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.teach.lesson.Lesson;
import org.relscope.internal.teach.lesson.LessonReader;
import org.relscope.internal.teach.lesson.Page;

/** The lesson that is open, and its page. Turning to a page loads its example, which the learner is then free to change. */
final class LessonModel {
    private static final String LESSON = "lesson";
    private static final String PAGE = "lesson-page";

    private final Workbench workbench;
    private final Opener opener;
    private final Preferences preferences;
    private final Consumer<Page> arrange;
    private final ReadOnlyObjectWrapper<Optional<Place>> place = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The location is a shipped lesson's name, or the path of a file. */
    record Place(String location, Lesson lesson, int index) {
        public Page page() {
            return lesson.pages().get(index);
        }

        public boolean isLast() {
            return index == lesson.pages().size() - 1;
        }

        /** The shipped lesson that comes after this one. */
        public Optional<String> sequel() {
            return Lesson.shippedNames().stream()
                    .dropWhile(name -> !name.equals(location))
                    .skip(1)
                    .findFirst();
        }
    }

    /** {@code arrange} sets up the window for a page whose example has been loaded. */
    LessonModel(Workbench workbench, Opener opener, Preferences preferences, Consumer<Page> arrange) {
        this.workbench = workbench;
        this.opener = opener;
        this.preferences = preferences;
        this.arrange = arrange;
    }

    ReadOnlyObjectProperty<Optional<Place>> placeProperty() {
        return place.getReadOnlyProperty();
    }

    boolean canResume() {
        return preferences.text(LESSON).isPresent();
    }

    void open(String location) {
        open(location, 0);
    }

    /** Goes back to the page that was open last, also in an earlier run. */
    void resume() {
        preferences
                .text(LESSON)
                .ifPresent(location ->
                        open(location, (int) preferences.number(PAGE).orElse(0)));
    }

    /** A turn by 0 loads the page again, and a lesson's file with it, so that its author sees each change. */
    void turn(int pages) {
        opener.whenEditsMayGo(givenUp -> place.get().ifPresent(now -> {
            if (pages == 0) {
                read(now.location(), now.index(), givenUp);
            } else if (pages > 0 && now.isLast()) {
                now.sequel().ifPresentOrElse(sequel -> read(sequel, 0, givenUp), this::close);
            } else {
                show(now.location(), now.lesson(), now.index() + pages, givenUp);
            }
        }));
    }

    void close() {
        place.set(Optional.empty());
        opener.keepExample();
        workbench.prediction().onProperty().set(false);
    }

    private void open(String location, int index) {
        opener.whenEditsMayGo(givenUp -> read(location, index, givenUp));
    }

    private void read(String location, int index, Version givenUp) {
        workbench.document().jobs().submit(JobQueue.Kind.TASK, () -> progress -> {
            Optional<Path> file = Optional.of(location)
                    .filter(name -> !Lesson.shippedNames().contains(name))
                    .map(name -> new Source(name, null).path().toAbsolutePath());
            workbench.document().inputs().add(file.stream().toList());
            Lesson lesson = file.map(own -> LessonReader.read(Input.of(own))).orElseGet(() -> Lesson.shipped(location));
            return () -> show(file.map(Path::toString).orElse(location), lesson, index, givenUp);
        });
    }

    private void show(String location, Lesson lesson, int index, Version givenUp) {
        Place wanted =
                new Place(location, lesson, Math.max(0, Math.min(lesson.pages().size() - 1, index)));
        Page page = wanted.page();
        preferences.put(Map.of(LESSON, location, PAGE, wanted.index()));
        place.set(Optional.of(wanted));
        workbench.prediction().onProperty().set(false);
        opener.openExample(
                page,
                new OpenOptions(
                        Optional.of(page.spec()),
                        Optional.of(page.query()),
                        page.step(),
                        Optional.of(givenUp),
                        () -> {
                            if (place.get().isEmpty()) {
                                opener.keepExample();
                            } else if (place.get().equals(Optional.of(wanted))) {
                                workbench
                                        .selectionProperty()
                                        .set(Selection.parse(
                                                page.selection(),
                                                workbench.version().relation()));
                                arrange.accept(page);
                                workbench.prediction().onProperty().set(page.predicts());
                            }
                        },
                        page.spec().followsPaper()));
    }
}
