package org.relscope.internal.explorer;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.relscope.internal.io.Input;
import org.relscope.internal.lesson.Lesson;
import org.relscope.internal.lesson.LessonReader;
import org.relscope.internal.lesson.Page;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.samples.Source;
import org.relscope.relation.Relation;

/** The lesson that is open, and its page. Turning to a page loads its example, which the learner is then free to change. */
public final class Course {
    private static final String LESSON = "lesson";
    private static final String PAGE = "lesson-page";

    private final Explorer explorer;
    private final Opener opener;
    private final Preferences preferences;
    private final Consumer<Page> arrange;
    private final ReadOnlyObjectWrapper<Optional<Place>> place = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper canResume = new ReadOnlyBooleanWrapper();
    private Optional<Relation> example = Optional.empty();

    /** The location is a shipped lesson's name, or the path of a file. */
    public record Place(String location, Lesson lesson, int index) {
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

    /** @param arrange sets up the window for a page whose example has been loaded */
    public Course(Explorer explorer, Opener opener, Preferences preferences, Consumer<Page> arrange) {
        this.explorer = explorer;
        this.opener = opener;
        this.preferences = preferences;
        this.arrange = arrange;
        canResume.set(preferences.text(LESSON).isPresent());
    }

    public static boolean isLesson(Source source) {
        return source.location().toLowerCase(Locale.ROOT).endsWith("." + Lesson.EXTENSION);
    }

    public ReadOnlyObjectProperty<Optional<Place>> placeProperty() {
        return place.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canResumeProperty() {
        return canResume.getReadOnlyProperty();
    }

    /** Whether the open relation is a page's example, whose edits are only experiments. */
    public boolean showsExample() {
        return place.get().isPresent()
                && example.equals(Optional.of(explorer.document().saved()));
    }

    public void open(String location) {
        open(location, 0);
    }

    /** Goes back to the page that was open last, also in an earlier run. */
    public void resume() {
        preferences
                .text(LESSON)
                .ifPresent(location ->
                        open(location, (int) preferences.number(PAGE).orElse(0)));
    }

    /** A turn by 0 loads the page again, and a lesson's file with it, so that its author sees each change. */
    public void turn(int pages) {
        place.get().ifPresent(now -> {
            if (pages == 0) {
                open(now.location(), now.index());
            } else if (pages > 0 && now.isLast()) {
                now.sequel().ifPresentOrElse(this::open, this::close);
            } else {
                show(now.location(), now.lesson(), now.index() + pages);
            }
        });
    }

    public void close() {
        place.set(Optional.empty());
        explorer.predicting().onProperty().set(false);
    }

    private void open(String location, int index) {
        explorer.worker().submit(false, () -> progress -> {
            Optional<Path> file = Optional.of(location)
                    .filter(name -> !Lesson.shippedNames().contains(name))
                    .map(name -> new Source(name, null).path().toAbsolutePath());
            Lesson lesson = file.map(own -> LessonReader.read(Input.of(own))).orElseGet(() -> Lesson.shipped(location));
            return () -> show(file.map(Path::toString).orElse(location), lesson, index);
        });
    }

    private void show(String location, Lesson lesson, int index) {
        Place wanted =
                new Place(location, lesson, Math.max(0, Math.min(lesson.pages().size() - 1, index)));
        Page page = wanted.page();
        place.set(Optional.of(wanted));
        preferences.put(Map.of(LESSON, location, PAGE, wanted.index()));
        canResume.set(true);
        explorer.predicting().onProperty().set(false);
        int openings = explorer.openingsProperty().get();
        Opener.Wish wish = new Opener.Wish(Optional.of(page.spec()), Optional.of(page.query()), page.step(), false);
        page.matrix()
                .source()
                .filter(source -> page.order().isEmpty())
                .ifPresentOrElse(
                        source -> opener.open(source, wish, Opener.Preview.NEVER),
                        () -> opener.openMade(page::read, wish));
        explorer.worker()
                .submit(
                        false,
                        () -> progress -> () -> {
                            if (explorer.openingsProperty().get() != openings
                                    && place.get().equals(Optional.of(wanted))) {
                                adoptExample(page);
                            }
                        });
    }

    private void adoptExample(Page page) {
        Document open = explorer.document();
        // A page's own update is no edit of the learner's, and Save must not overwrite the lecturer's file.
        explorer.markSaved(open.name(), open.relation());
        opener.forgetFile();
        example = Optional.of(open.relation());
        explorer.selectionProperty().set(Selection.parse(page.selection(), open.relation()));
        arrange.accept(page);
        explorer.predicting().onProperty().set(page.predicts());
    }
}
