package org.relscope.internal.window;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.relscope.internal.about.About;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.explorer.Course;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Importing;
import org.relscope.internal.explorer.Opener;
import org.relscope.internal.explorer.Opening;
import org.relscope.internal.explorer.Preferences;
import org.relscope.internal.explorer.Saver;
import org.relscope.internal.io.Input;
import org.relscope.internal.lesson.Page;
import org.relscope.internal.samples.Source;

/** Puts the parts of the window together. */
final class MainWindow implements Opener.Host {

    private final Theme theme = new Theme();
    private final Panes panes;
    private final Dialogs dialogs;
    private final Opener opener;
    private final FileActions files;
    private final ViewSettings view;
    private final SideWindows sides;
    private final Course course;
    private final LearnActions learn;

    /** The window that the lesson's page has opened, if it has. */
    private Optional<Stage> aside = Optional.empty();

    MainWindow(Stage stage, Explorer explorer, Size size, Preferences preferences, FilePicker picker) {
        preferences.keep("dark", theme.darkProperty());
        preferences.keep("text-size", theme.textSizeProperty(), Theme.TEXT_SIZES);
        preferences.keep("reduce-motion", explorer.player().reducesMotionProperty());
        panes = new Panes(explorer, theme);
        view = new ViewSettings(explorer, panes);
        dialogs = new Dialogs(stage, theme, picker);
        opener = new Opener(explorer, preferences, this);
        course = new Course(explorer, opener, preferences, this::arrangeFor);
        files = new FileActions(
                explorer, opener, new Saver(explorer, opener, preferences, view::capture), dialogs, panes, course);
        sides = new SideWindows(stage, explorer, theme, dialogs, files);
        learn = new LearnActions(course, files, dialogs, panes::takeFocus);
        course.placeProperty().subscribe((before, place) -> {
            aside.ifPresent(Stage::hide);
            aside = Optional.empty();
        });
        layOut(stage, explorer, size, preferences);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> explorer.document().name() + (explorer.hasUnsavedEdits() ? " (edited)" : "") + " – "
                                + About.NAME,
                        explorer.documentProperty(),
                        explorer.graphProperty()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            files.quit();
        });
        panes.takeFocus();
    }

    private void layOut(Stage stage, Explorer explorer, Size size, Preferences preferences) {
        QueryBar queryBar = new QueryBar(explorer, panes::takeFocus);
        StructureBar structureBar = new StructureBar(explorer, panes::takeFocus);
        BreakpointPicker breakpoints = new BreakpointPicker(explorer, panes::picture);
        Actions actions = new Actions(explorer, files, panes, queryBar, structureBar, breakpoints, dialogs, sides);
        Menus menus = new Menus(explorer, actions, files, panes, theme, preferences);
        Presenter presenter = new Presenter(stage, panes, theme);
        Node menuBar = menus.bar(learn, presenter);
        Node tools = new ToolBar(
                actions.open.labelledButton("Open"),
                menus.samplesButton(),
                actions.undo.button(),
                actions.redo.button(),
                new Separator(Orientation.VERTICAL),
                structureBar.node(),
                new Separator(Orientation.VERTICAL),
                queryBar.node());
        Node playerBar = new PlayerBar(explorer.player(), actions.steps, breakpoints.node()).node();
        Node status = new StatusLine(explorer, panes.director().pictureProperty()).node();
        List.of(menuBar, playerBar, status).forEach(node -> Nodes.showWhile(node, presenter.isOff()));
        Nodes.showWhile(tools, presenter.showsTools());

        BorderPane root =
                new BorderPane(new StackPane(panes.node(), new NoticeBanner(explorer.noticeProperty()).node()));
        root.setTop(new VBox(menuBar, tools));
        root.setLeft(new HBox(
                Nodes.whenNeeded(
                        course.placeProperty().map(Optional::isPresent),
                        () -> new LessonPanel(course.placeProperty(), learn).node()),
                Nodes.whenNeeded(
                        explorer.graphProperty().map(Optional::isPresent),
                        () -> new PredicatePanel(explorer, theme, actions.rdf).node())));
        root.setBottom(new VBox(
                Nodes.whenNeeded(explorer.predicting().onProperty(), () -> new PredictBar(explorer).node()),
                playerBar,
                presenter.bar(explorer.player(), actions.steps),
                status));
        Scene scene = theme.sceneOf(root, size);
        PlainKeys.install(scene, actions.steps.withPlainKeys());
        PlainKeys.install(scene, presenter.viewActions());
        files.acceptDrops(scene);
        stage.setScene(scene);
    }

    private void arrangeFor(Page page) {
        panes.enlarge(page.view());
        aside = page.aside().map(sides::open);
        aside.ifPresent(stage -> SideWindow.putOnTheLeft(stage, learn.panelFor(stage)));
    }

    /** Once the window shows. */
    void start(Opening opening) {
        if (Course.isLesson(opening.source())) {
            course.open(opening.source().location());
        } else {
            opener.open(opening);
        }
        files.offerRecovery();
    }

    void openFile(String file) {
        files.open(new Source(file, null), Opener.Preview.NEVER);
    }

    Panes panes() {
        return panes;
    }

    Opener opener() {
        return opener;
    }

    @Override
    public void preview(Importing importing) {
        ImportDialog.show(importing, dialogs, () -> opener.accept(importing));
    }

    @Override
    public void showBrokenDump(Input dump) {
        sides.check().decodeAlone(dump);
    }

    @Override
    public void restoreView(Map<String, String> settings) {
        view.restore(settings);
    }
}
