package org.relscope.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.explorer.Course;
import org.relscope.internal.lesson.Lesson;

/** What the window offers for teaching and learning. A page never takes the place of edits to the user's own relation unasked. */
final class LearnActions {
    final UserAction nextPage;
    final UserAction previousPage;
    final UserAction reloadPage;
    final UserAction closeLesson;
    final UserAction resume;
    final UserAction openLesson;
    final UserAction worksheets;

    private final Course course;
    private final FileActions files;

    LearnActions(Course course, FileActions files, Dialogs dialogs, Runnable takeFocus) {
        this.course = course;
        this.files = files;
        ObservableValue<Boolean> isOpen = course.placeProperty().map(Optional::isPresent);
        IntFunction<Runnable> turn = pages -> () -> {
            takeFocus.run();
            files.unlessEditsAreWanted(() -> course.turn(pages));
        };
        nextPage = new UserAction("next-page", "Next page", turn.apply(1))
                .key(KeyCode.PAGE_DOWN, KeyCombination.SHORTCUT_DOWN)
                .enabledWhen(isOpen);
        previousPage = new UserAction("previous-page", "Previous page", turn.apply(-1))
                .key(KeyCode.PAGE_UP, KeyCombination.SHORTCUT_DOWN)
                .enabledWhen(course.placeProperty()
                        .map(place -> place.filter(now -> now.index() > 0).isPresent()));
        reloadPage = new UserAction("reload-page", "Back to this page's example", turn.apply(0))
                .icon(Feather.ROTATE_CCW)
                .key(KeyCode.HOME, KeyCombination.SHORTCUT_DOWN)
                .enabledWhen(isOpen);
        closeLesson = new UserAction("close-lesson", "Leave the lesson", course::close)
                .icon(Feather.X)
                .enabledWhen(isOpen);
        resume = new UserAction(
                        "resume-lesson", "Resume the last lesson", () -> files.unlessEditsAreWanted(course::resume))
                .enabledWhen(isOpen.flatMap(open -> course.canResumeProperty().map(can -> can && !open)));
        openLesson = new UserAction(
                "open-lesson",
                "Open a lesson file…",
                () -> dialogs.chooseFileToOpen("Open a lesson").ifPresent(file -> open(file.toString())));
        worksheets = new UserAction("worksheets", "Make worksheets…", files::makeWorksheets);
    }

    /** One for each shipped lesson, in their order. */
    List<UserAction> lessons() {
        return Lesson.shippedNames().stream()
                .map(name -> new UserAction("lesson-" + name, Lesson.shippedTitle(name), () -> open(name)))
                .toList();
    }

    /** A panel for a window, which follows the course while that window shows. */
    Node panelFor(Stage stage) {
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(nextPage, previousPage, reloadPage));
        return new LessonPanel(course.placeProperty().when(stage.showingProperty()), this).node();
    }

    private void open(String location) {
        files.unlessEditsAreWanted(() -> course.open(location));
    }
}
