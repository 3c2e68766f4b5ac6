package org.relscope.internal.parts.canvas;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;

/** A canvas the size of its viewport that shows one view, and repaints at most once a frame. */
public final class ViewPane extends Pane {
    private static final double ZOOM_STEP = 1.6;

    private final View view;
    private final Runnable requestFrame;
    private final SharpCanvas canvas = new SharpCanvas(this);
    private Size size = new Size(0, 0);
    private boolean stale = true;
    private boolean hasSize;

    ViewPane(String id, String description, View view, Runnable requestFrame) {
        this.view = view;
        this.requestFrame = requestFrame;
        setId(id);
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        // A pane on a hidden tab has had no frames.
        sceneProperty().subscribe((before, scene) -> change(shown -> {}));
    }

    public View view() {
        return view;
    }

    /** Acts on the view, and has it repainted in the next frame. */
    public void change(Consumer<View> change) {
        change.accept(view);
        stale = true;
        requestFrame.run();
    }

    public void showAndFollow(Picture picture) {
        change(shown -> {
            shown.show(picture);
            shown.follow();
        });
    }

    public void zoomIn() {
        change(shown -> shown.zoom(ZOOM_STEP, getWidth() / 2, getHeight() / 2));
    }

    public void zoomOut() {
        change(shown -> shown.zoom(1 / ZOOM_STEP, getWidth() / 2, getHeight() / 2));
    }

    public void fit() {
        change(View::fit);
    }

    public Node[] zoomButtons() {
        return zoomButtons(getId(), () -> this);
    }

    /** For whichever pane is in a place when they are pressed. */
    public static Node[] zoomButtons(String id, Supplier<ViewPane> pane) {
        return new Node[] {
            UserAction.iconButton(
                    id + "-zoom-out",
                    "Zoom out",
                    Feather.ZOOM_OUT,
                    () -> pane.get().zoomOut()),
            UserAction.iconButton(
                    id + "-zoom-in",
                    "Zoom in",
                    Feather.ZOOM_IN,
                    () -> pane.get().zoomIn()),
            UserAction.iconButton(
                    id + "-fit",
                    "Show the whole",
                    Feather.MAXIMIZE,
                    () -> pane.get().fit())
        };
    }

    /** Lets the view's easing run and repaints if need be; returns whether it is still moving. */
    public boolean frame(double seconds) {
        boolean moving = view.advance(seconds);
        if (stale || moving) {
            repaint();
        }
        return moving;
    }

    @Override
    protected void layoutChildren() {
        if (size.width() != getWidth() || size.height() != getHeight()) {
            size = new Size(getWidth(), getHeight());
            boolean isFirst = !hasSize;
            hasSize = true;
            view.resize(size);
            if (isFirst) {
                view.follow();
                view.settle();
            }
            // At once, or the new edge would show blank for a frame.
            repaint();
        }
    }

    private void repaint() {
        if (getScene() != null && getScene().getWindow() != null && size.width() >= 1 && size.height() >= 1) {
            stale = false;
            canvas.paint(view.picture().palette().paper(), view::paint);
        }
    }
}
