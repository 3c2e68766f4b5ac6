package org.relscope.internal.window;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import org.relscope.internal.explorer.Player;
import org.relscope.internal.picture.View;

/** Runs the frames of a side window: once something is outdated, the panes get new pictures in the next frame. */
final class Stagehand {
    private final Player player;
    private final Runnable refresh;
    private final FrameTimer timer = new FrameTimer(this::frame);
    private final List<ViewPane> panes = new ArrayList<>();
    private boolean outdated;

    Stagehand(Player player, Runnable refresh) {
        this.player = player;
        this.refresh = refresh;
    }

    ViewPane add(String id, String description, View view) {
        ViewPane pane = new ViewPane(id, description, view, timer::wake);
        panes.add(pane);
        return pane;
    }

    void remove(ViewPane pane) {
        panes.remove(pane);
    }

    /** Follows the inputs for as long as the window shows. */
    void follow(Stage stage, List<ObservableValue<?>> inputs) {
        inputs.forEach(input -> input.when(stage.showingProperty()).subscribe(value -> outdate()));
    }

    void outdate() {
        outdated = true;
        timer.wake();
    }

    private boolean frame(double seconds) {
        boolean moving = player.advance(seconds);
        if (outdated) {
            outdated = false;
            refresh.run();
        }
        for (ViewPane pane : panes) {
            moving |= pane.frame(player.reducesMotionProperty().get() ? Double.POSITIVE_INFINITY : seconds);
        }
        return moving;
    }
}
