package org.relscope.internal.shell;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.document.jobs.Scheduler;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.features.explore.Panes;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on its first sample, with ways to point at what it draws. */
public abstract class WindowFixture extends ApplicationTest {
    protected Workbench workbench;
    protected Document document;
    MainWindow window;

    @TempDir
    protected Path folder;

    /** What the next file dialog answers. */
    protected Path picked;

    @Override
    public void start(Stage stage) {
        document = new Document(Scheduler.ofSystem());
        workbench = new Workbench(document);
        // A stage of its own, as the shared one would keep the bindings of the test before.
        Stage own = new Stage();
        window = new MainWindow(
                own, workbench, new Size(1280, 720), new Preferences(folder.resolve("settings")), new FilePicker() {
                    @Override
                    public Optional<Path> toOpen(Window owner, String title) {
                        return Optional.ofNullable(picked);
                    }

                    @Override
                    public Optional<Path> toSave(Window owner, String title, String baseName, List<Kind> kinds) {
                        return Optional.ofNullable(picked);
                    }
                });
        // Most tests would only wait for the animations to end.
        window.theme.reducesMotionProperty().set(true);
        own.setX(0);
        own.setY(0);
        own.show();
        own.requestFocus();
    }

    @BeforeEach
    protected void waitForTheFirstFrame() {
        settle();
    }

    @AfterEach
    protected void closeEverything() throws TimeoutException {
        interact(() -> {
            workbench.player().pause();
            document.jobs().cancel();
            window.features.opener.stopWatching();
        });
        FxToolkit.cleanupStages();
    }

    /** Waits until no job runs and nothing moves, unless the player is playing. */
    protected void settle() {
        waitUntil(() -> !document.jobs().isBusy()
                && (window.isAtRest() || workbench.player().playingProperty().get()));
        WaitForAsyncUtils.waitForFxEvents();
    }

    protected void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(Long.getLong("relscope.patience", 120), TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException failure) {
            throw new AssertionError(
                    "the window did not get there; it says "
                            + lookup("#notice").queryAll().stream()
                                    .map(node -> ((Labeled) node).getText())
                                    .toList(),
                    failure);
        }
    }

    protected <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    protected Panes panes() {
        return window.features.panes;
    }

    protected void allowMotion() {
        interact(() -> window.theme.reducesMotionProperty().set(false));
    }

    /** As the command line does. */
    protected void start(String location, OpenOptions options) {
        interact(() -> window.start(new Source(location, null), options));
        settle();
    }

    protected Optional<Notices.Notice> notice() {
        return document.notices().currentProperty().get();
    }

    protected ViewPane pane(String id) {
        return lookup("#" + id).queryAs(ViewPane.class);
    }

    protected Optional<Box> boxOf(String paneId, Selection selection) {
        ViewPane pane = pane(paneId);
        return onFx(() -> pane.view().boxOf(selection));
    }

    protected Point2D pointOf(String paneId, Selection selection) {
        Box box = boxOf(paneId, selection).orElseThrow();
        return pane(paneId).localToScreen(box.centreX(), box.centreY());
    }

    protected void click(String paneId, Selection selection) {
        clickOn(pointOf(paneId, selection));
        settle();
    }

    protected void keys(KeyCode... keys) {
        type(keys);
        settle();
    }

    protected void shortcut(KeyCode... keys) {
        push(Stream.concat(Stream.of(KeyCode.SHORTCUT), Arrays.stream(keys)).toArray(KeyCode[]::new));
        settle();
    }

    protected void fill(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
    }

    protected void pick(String picker, String title) {
        clickOn(picker);
        clickOn(lookup(title)
                .match(node -> !(node.getScene().getWindow() instanceof Stage))
                .<Node>query());
        settle();
    }

    protected void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        shortcut(KeyCode.V);
    }

    protected void open(Path file) {
        picked = file;
        shortcut(KeyCode.O);
    }

    protected void waitForText(String query, String part) {
        try {
            waitUntil(() -> lookup(query).tryQuery().isPresent() && text(query).contains(part));
        } catch (AssertionError failure) {
            throw new AssertionError(query + " never said " + part, failure);
        }
    }

    /** Skips the test unless -Drelscope.data names the folder of real files. */
    protected static Path data(String file) {
        String data = System.getProperty("relscope.data", "");
        assumeTrue(!data.isEmpty(), "relscope.data is not set");
        return Path.of(data, file);
    }

    protected String text(String query) {
        return lookup(query).queryLabeled().getText();
    }

    protected Picture picture() {
        return onFx(() -> panes().picture());
    }

    protected Playhead playhead() {
        return picture().playhead().orElseThrow();
    }

    /** An array as the views show it now. */
    protected String shown(String name) {
        StoredArray array = picture().layout().array(name).orElseThrow();
        return LongStream.range(0, array.length()).mapToObj(array::text).collect(Collectors.joining());
    }

    protected static Selection.OfCell cell(long row, long column) {
        return new Selection.OfCell(row, column);
    }

    protected static Selection.OfEntry entry(String array, long index) {
        return new Selection.OfEntry(new Position(array, index));
    }
}
