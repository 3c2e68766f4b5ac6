package org.relscope.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Player;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;

/**
 * Keeps the views in step: gives all of them the same picture once a frame, and has them follow the step and reveal the
 * selection. The frame timer runs only while something moves.
 */
final class Director implements Pointing {
    /** A pointer that is only passing through should not scroll the other views. */
    private static final double HOVER_SECONDS = 0.15;

    private final Explorer explorer;
    private final Theme theme;
    private final List<ViewPane> panes = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Picture> picture;
    private final BooleanProperty following = new SimpleBooleanProperty(true);
    private final FrameTimer timer = new FrameTimer(this::frame);

    /** The pane in which the user last pointed; it stays still while the others move. */
    private @Nullable ViewPane source;

    private boolean outdated = true;
    private boolean selectionChanged;
    private boolean opened;
    private Map<String, List<Double>> viewpointsToRestore = Map.of();
    private double hoveredFor = Double.POSITIVE_INFINITY;

    Director(Explorer explorer, Theme theme) {
        this.explorer = explorer;
        this.theme = theme;
        picture = new ReadOnlyObjectWrapper<>(explorer.picture(theme.palette()));
        for (ObservableValue<?> input : List.of(
                explorer.documentProperty(),
                explorer.player().playheadProperty(),
                explorer.player().playingProperty(),
                explorer.player().breakpointsProperty(),
                explorer.hoverProperty(),
                explorer.proposedProperty(),
                explorer.predicting().hidesFutureProperty(),
                theme.darkProperty())) {
            input.addListener((value, before, after) -> outdate());
        }
        explorer.selectionProperty().addListener((value, before, after) -> {
            selectionChanged = true;
            outdate();
        });
        explorer.openingsProperty().addListener((value, before, after) -> opened = true);
    }

    /** Changes once per step or selection, not with every frame of an animation. */
    ReadOnlyObjectProperty<Picture> pictureProperty() {
        return picture.getReadOnlyProperty();
    }

    BooleanProperty followingProperty() {
        return following;
    }

    ViewPane add(String id, String description, View view) {
        ViewPane pane = new ViewPane(id, description, view, timer::wake);
        panes.add(pane);
        return pane;
    }

    void remove(ViewPane pane) {
        panes.remove(pane);
    }

    @Override
    public void hover(ViewPane pane, Optional<Selection> hovered) {
        if (!hovered.equals(explorer.hoverProperty().get())) {
            source = pane;
            hoveredFor = 0;
            explorer.hoverProperty().set(hovered);
        }
    }

    /** Selects without asking anything; with no pane, every view moves to the selection. */
    void select(@Nullable ViewPane pane, Optional<Selection> selection) {
        source = pane;
        selectionChanged = true;
        explorer.hoverProperty().set(Optional.empty());
        explorer.selectionProperty().set(selection);
        outdate();
    }

    @Override
    public void click(ViewPane pane, Optional<Selection> clicked) {
        select(pane, clicked);
        clicked.ifPresent(explorer::point);
    }

    /** Has the views find the step again, after the panes have changed size. */
    void refollow() {
        panes.forEach(pane -> pane.change(View::follow));
    }

    /** By the panes' ids. */
    Map<String, List<Double>> viewpoints() {
        return panes.stream()
                .collect(Collectors.toMap(ViewPane::getId, pane -> pane.view().viewpoint()));
    }

    /** Takes effect in the next frame, once the views have the new picture. */
    void restore(Map<String, List<Double>> viewpoints) {
        viewpointsToRestore = viewpoints;
        outdate();
    }

    boolean isIdle() {
        return !timer.isAwake();
    }

    private void outdate() {
        outdated = true;
        timer.wake();
    }

    private boolean frame(double seconds) {
        Player player = explorer.player();
        double phaseBefore = player.phase();
        boolean moving = player.advance(seconds);
        Picture before = picture.get();
        if (outdated) {
            outdated = false;
            picture.set(explorer.picture(theme.palette()));
        }
        Picture now = picture.get();
        if (!now.equals(before) || player.phase() != phaseBefore) {
            Picture animated = now.atPhase(player.phase());
            boolean onlyPhase = now.equals(before);
            panes.stream()
                    .filter(pane -> !onlyPhase || pane.view().isAnimated(now))
                    .forEach(pane -> pane.change(view -> view.show(animated)));
        }
        steer(before, now);
        panes.stream()
                .filter(pane -> viewpointsToRestore.containsKey(pane.getId()))
                .forEach(pane ->
                        pane.change(view -> view.returnTo(viewpointsToRestore.getOrDefault(pane.getId(), List.of()))));
        viewpointsToRestore = Map.of();
        moving |= revealHovered(now, seconds);
        for (ViewPane pane : panes) {
            moving |= pane.frame(player.reducesMotionProperty().get() ? Double.POSITIVE_INFINITY : seconds);
        }
        return moving;
    }

    private void steer(Picture before, Picture now) {
        if (opened) {
            opened = false;
            panes.forEach(pane -> {
                pane.fit();
                pane.view().settle();
            });
        }
        boolean newTrace =
                !now.playhead().map(Playhead::trace).equals(before.playhead().map(Playhead::trace));
        if (!now.playhead().equals(before.playhead())) {
            // What was just clicked matters more than the root, where its query begins.
            boolean staysOnSelection = newTrace && now.selected().isPresent();
            selectionChanged |= staysOnSelection;
            panes.stream()
                    .filter(pane -> pane.view() instanceof StepsView || (following.get() && !staysOnSelection))
                    .forEach(pane -> pane.change(View::follow));
        }
        if (selectionChanged) {
            selectionChanged = false;
            now.selected().ifPresent(focus -> reveal(focus, true));
        }
    }

    /** Returns whether it is still waiting for the pointer to rest. */
    private boolean revealHovered(Picture now, double seconds) {
        boolean waiting = hoveredFor < HOVER_SECONDS;
        hoveredFor += seconds;
        if (waiting
                && hoveredFor >= HOVER_SECONDS
                && !explorer.player().playingProperty().get()) {
            now.hovered().ifPresent(focus -> reveal(focus, false));
        }
        return waiting;
    }

    private void reveal(Focus focus, boolean closely) {
        panes.stream()
                .filter(pane -> !pane.equals(source) || (closely && pane.view().unfoldsWhenClicked()))
                .forEach(pane -> pane.change(view -> view.reveal(focus, closely)));
    }
}
