package org.relscope.internal.features.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.canvas.FrameLoop;
import org.relscope.internal.parts.canvas.PointerListener;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.steps.StepsView;

/**
 * Keeps the views in step: gives all of them the same picture once a frame, and has them follow the step and reveal the
 * selection.
 */
final class ViewSync implements PointerListener {
    /** A pointer that is only passing through should not scroll the other views. */
    private static final double HOVER_SECONDS = 0.15;

    private final Workbench workbench;
    private final Theme theme;
    private final FrameLoop frames;
    private final List<ViewPane> panes;
    private final ReadOnlyObjectWrapper<Picture> picture;
    private final BooleanProperty following = new SimpleBooleanProperty(true);

    /** The pane in which the user last pointed; it stays still while the others move. */
    private @Nullable ViewPane source;

    /** What the panes were last given. */
    private Picture shown;

    private double phase = 1;
    private boolean selectionChanged;
    private boolean opened;
    private boolean rebuilt;
    private Runnable onOtherStructure = () -> {};
    private Map<String, List<Double>> viewpointsToRestore = Map.of();
    private double hoveredFor = Double.POSITIVE_INFINITY;

    ViewSync(Workbench workbench, Theme theme) {
        this.workbench = workbench;
        shown = workbench.picture(theme.palette());
        picture = new ReadOnlyObjectWrapper<>(shown);
        this.theme = theme;
        frames = new FrameLoop(workbench.player(), theme, this::catchUp, this::frame);
        panes = frames.panes();
        frames.follow(workbench.pictureInputs());
        workbench.selectionProperty().subscribe((before, after) -> selectionChanged = true);
        workbench.document().versionProperty().map(Version::lineage).subscribe((before, after) -> opened = true);
        // Not on an edit, as the panes must not move under the pencil.
        workbench
                .document()
                .versionProperty()
                .map(open -> List.of(open.lineage(), open.spec()))
                .subscribe((before, after) -> rebuilt = true);
    }

    /** Changes once per step or selection, not with every frame of an animation. */
    ReadOnlyObjectProperty<Picture> pictureProperty() {
        return picture.getReadOnlyProperty();
    }

    BooleanProperty followingProperty() {
        return following;
    }

    /** Runs once the views have the first picture of another relation or structure. */
    void whenOtherStructureShows(Runnable action) {
        onOtherStructure = action;
    }

    /** Makes the picture without waiting for the next frame, so that the panes are those of what is open now. */
    void catchUp() {
        picture.set(workbench.picture(theme.palette()));
    }

    FrameLoop frames() {
        return frames;
    }

    @Override
    public void hover(ViewPane pane, Optional<Selection> hovered) {
        if (!hovered.equals(workbench.hoverProperty().get())) {
            source = pane;
            hoveredFor = 0;
            workbench.hoverProperty().set(hovered);
        }
    }

    /** Selects without asking anything; with no pane, every view moves to the selection. */
    void select(@Nullable ViewPane pane, Optional<Selection> selection) {
        source = pane;
        selectionChanged = true;
        workbench.hoverProperty().set(Optional.empty());
        workbench.selectionProperty().set(selection);
        frames.outdate();
    }

    @Override
    public void click(ViewPane pane, Optional<Selection> clicked) {
        select(pane, clicked);
        clicked.ifPresent(workbench::point);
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
        frames.outdate();
    }

    private boolean frame(double seconds) {
        Player player = workbench.player();
        Picture before = shown;
        Picture now = picture.get();
        if (!now.equals(before) || player.phase() != phase) {
            shown = now;
            phase = player.phase();
            Picture animated = now.atPhase(phase);
            boolean onlyPhase = now.equals(before);
            panes.stream()
                    .filter(pane -> !onlyPhase || pane.view().isAnimated(now))
                    .forEach(pane -> pane.change(view -> view.show(animated)));
        }
        if (rebuilt) {
            rebuilt = false;
            onOtherStructure.run();
        }
        steer(before, now);
        panes.stream()
                .filter(pane -> viewpointsToRestore.containsKey(pane.getId()))
                .forEach(pane ->
                        pane.change(view -> view.returnTo(viewpointsToRestore.getOrDefault(pane.getId(), List.of()))));
        viewpointsToRestore = Map.of();
        return revealHovered(now, seconds);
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
        // A view that is still where a selection led it would show where the steps will lead.
        boolean beginsToHide = now.markup().hidesFuture() && !before.markup().hidesFuture();
        if (beginsToHide || !now.playhead().equals(before.playhead())) {
            // What was just clicked matters more than the root, where its query begins.
            boolean staysOnSelection =
                    newTrace && now.selected().isPresent() && !now.markup().hidesFuture();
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
                && !workbench.player().playingProperty().get()) {
            now.hovered().ifPresent(focus -> reveal(focus, false));
        }
        return waiting;
    }

    private void reveal(Focus focus, boolean closely) {
        panes.stream()
                .filter(pane -> !pane.equals(source) || (closely && pane.view().revealsOwnClicks()))
                .forEach(pane -> pane.change(view -> view.reveal(focus, closely)));
    }
}
