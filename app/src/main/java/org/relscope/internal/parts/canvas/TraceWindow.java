package org.relscope.internal.parts.canvas;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.document.JobQueue;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.Split;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.player.PlayerBar;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.steps.StepsView;

/** A side window that steps through a trace of its own: pictures beside the list of steps, over a player. */
public final class TraceWindow {
    private static final double STEPS_WIDTH = 310;

    private final BorderPane content = new BorderPane();
    private final Player player;
    private final FrameLoop frames;
    private final Stage stage;
    private @Nullable ViewPane steps;

    /** {@code refresh} gives the panes their pictures. */
    public TraceWindow(
            Dialogs dialogs,
            Player player,
            JobQueue jobs,
            UserAction export,
            ObservableValue<String> status,
            Runnable refresh) {
        this.player = player;
        frames = new FrameLoop(player, dialogs.theme(), refresh);
        PlayerActions actions = new PlayerActions(player);
        content.setBottom(new PlayerBar(player, actions, export.button()).node());
        stage = SideWindow.open(dialogs, content, jobs, status);
        stage.setOnHidden(event -> player.pause());
        stage.getScene().getAccelerators().putAll(UserAction.accelerators(export));
        PlainKeys.install(stage.getScene(), actions.withPlainKeys());
    }

    public Stage stage() {
        return stage;
    }

    public BorderPane content() {
        return content;
    }

    public FrameLoop frames() {
        return frames;
    }

    /** Shows a picture's steps. The first time, it lays out the window, with what goes beside them. */
    public void narrate(Picture picture, Supplier<Node> beside) {
        if (steps == null) {
            StepsView view = new StepsView(picture);
            ViewPane pane = frames.add("side-steps", "The pseudocode and the list of steps", view);
            new StepsGestures(pane, view, player).install();
            content.setCenter(Split.keepingLast(
                    Orientation.HORIZONTAL, STEPS_WIDTH, 0.22, beside.get(), new Panel("Steps", pane)));
            pane.requestFocus();
            steps = pane;
        }
        steps.showAndFollow(picture);
    }
}
