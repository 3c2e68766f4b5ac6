package org.relscope.internal.parts.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.View;

/** Runs a window's frames: once something is outdated, its panes get new pictures in the next one. It sleeps while nothing moves. */
public final class FrameLoop {
    private final Player player;
    private final Runnable refresh;
    private final DoublePredicate animate;
    private final FrameTimer timer = new FrameTimer(this::frame);
    private final List<ViewPane> panes = new ArrayList<>();
    private final InvalidationListener listener = input -> outdate();
    private final List<ObservableValue<?>> inputs = new ArrayList<>();
    private boolean outdated;

    public FrameLoop(Player player, Theme theme, Runnable refresh) {
        this(player, theme, refresh, seconds -> false);
    }

    /** {@code animate} runs in every frame, and says whether it needs another. */
    public FrameLoop(Player player, Theme theme, Runnable refresh, DoublePredicate animate) {
        this.player = player;
        this.refresh = refresh;
        this.animate = animate;
        player.reducesMotionProperty().bind(theme.reducesMotionProperty());
        follow(List.of(player.playheadProperty(), player.playingProperty(), theme.darkProperty()));
    }

    public ViewPane add(String id, String description, View view) {
        ViewPane pane = new ViewPane(id, description, view, timer::wake);
        panes.add(pane);
        return pane;
    }

    /** A pane that is removed from this list gets no more frames. */
    public List<ViewPane> panes() {
        return panes;
    }

    /** The inputs do not keep a closed window alive. */
    public void follow(List<ObservableValue<?>> more) {
        inputs.addAll(more);
        more.forEach(input -> input.addListener(new WeakInvalidationListener(listener)));
        outdate();
    }

    public void outdate() {
        outdated = true;
        timer.wake();
    }

    public boolean isIdle() {
        return !timer.isAwake();
    }

    private boolean frame(double seconds) {
        boolean moving = player.advance(seconds);
        if (outdated) {
            outdated = false;
            // An input tells of its next change only once it has been read.
            inputs.forEach(ObservableValue::getValue);
            refresh.run();
        }
        moving |= animate.test(seconds);
        for (ViewPane pane : panes) {
            moving |= pane.frame(player.reducesMotionProperty().get() ? Double.POSITIVE_INFINITY : seconds);
        }
        return moving || outdated;
    }
}
