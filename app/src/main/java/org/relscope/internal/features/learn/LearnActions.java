package org.relscope.internal.features.learn;

import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.controls.MenuItems;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.teach.lesson.Lesson;
import org.relscope.internal.teach.lesson.Page;

/** What the main window offers for teaching and learning. */
public final class LearnActions {
    final UserAction nextPage;
    final UserAction previousPage;
    final UserAction reloadPage;
    final UserAction closeLesson;

    private final Workbench workbench;
    private final LessonModel lessons;
    private final Dialogs dialogs;
    private final ObservableValue<Boolean> isOpen;

    /** The window that the page has opened, if it has. */
    private Optional<Stage> aside = Optional.empty();

    /** {@code arrange} sets up the main window for a page, and returns the side window that it takes place in. */
    public LearnActions(
            Workbench workbench,
            Opener opener,
            Preferences preferences,
            Dialogs dialogs,
            Function<Page, Optional<Stage>> arrange) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        lessons = new LessonModel(
                workbench, opener, preferences, page -> arrange.apply(page).ifPresent(this::accompany));
        lessons.placeProperty().subscribe((before, place) -> aside.ifPresent(Stage::hide));
        isOpen = lessons.placeProperty().map(Optional::isPresent);
        nextPage = new UserAction("next-page", "Next page", () -> lessons.turn(1))
                .key(KeyCode.PAGE_DOWN, SHORTCUT_DOWN)
                .enabledWhen(isOpen);
        previousPage = new UserAction("previous-page", "Previous page", () -> lessons.turn(-1))
                .key(KeyCode.PAGE_UP, SHORTCUT_DOWN)
                .enabledWhen(lessons.placeProperty()
                        .map(place -> place.filter(now -> now.index() > 0).isPresent()));
        reloadPage = new UserAction("reload-page", "Back to this page's example", () -> lessons.turn(0))
                .icon(Feather.ROTATE_CCW)
                .key(KeyCode.HOME, SHORTCUT_DOWN)
                .enabledWhen(isOpen);
        closeLesson = new UserAction("close-lesson", "Leave the lesson", lessons::close)
                .icon(Feather.X)
                .enabledWhen(isOpen);
    }

    public Menu menu(UserAction practise) {
        UserAction own = new UserAction(
                "open-lesson",
                "Open a lesson file…",
                () -> dialogs.chooseFileToOpen("Open a lesson").ifPresent(file -> lessons.open(file.toString())));
        UserAction resume = new UserAction("resume-lesson", "Resume the last lesson", lessons::resume)
                .enabledWhen(isOpen.map(open -> !open && lessons.canResume()));
        UserAction worksheets = new UserAction(
                "worksheets", "Make worksheets…", () -> WorksheetDialog.show(workbench.document(), dialogs));
        return MenuItems.menu(
                "_Learn",
                Stream.concat(Lesson.shippedGroups().stream().map(this::menuOf), Stream.of(own.menuItem()))
                        .toList(),
                MenuItems.of(resume, nextPage, previousPage, reloadPage, closeLesson),
                List.of(
                        practise.menuItem(),
                        MenuItems.check(
                                "Predict each step", workbench.prediction().onProperty(), KeyCode.Y),
                        worksheets.menuItem()));
    }

    private MenuItem menuOf(Lesson.Group group) {
        return MenuItems.menu(
                group.title(),
                group.names().stream()
                        .map(name -> new UserAction(
                                        "lesson-" + name, Lesson.shippedTitle(name), () -> lessons.open(name))
                                .menuItem())
                        .toList());
    }

    public Node panel() {
        return Nodes.whenNeeded(isOpen, () -> new LessonPanel(lessons.placeProperty(), this).node());
    }

    /** Opens the source if it is a lesson, and says whether it is. */
    public boolean opens(Source source) {
        boolean isLesson = source.location().toLowerCase(Locale.ROOT).endsWith("." + Lesson.EXTENSION);
        if (isLesson) {
            lessons.open(source.location());
        }
        return isLesson;
    }

    /** Gives a side window a panel of its own, which follows the lesson while that window shows. */
    private void accompany(Stage stage) {
        aside = Optional.of(stage);
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(reloadPage));
        PlainKeys.installFirst(stage.getScene(), List.of(nextPage, previousPage));
        SideWindow.putOnTheLeft(
                stage, new LessonPanel(lessons.placeProperty().when(stage.showingProperty()), this).node());
    }
}
