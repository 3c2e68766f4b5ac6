package org.relscope.internal.window;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.View;

/** A canvas the size of its viewport that shows one view, and repaints at most once a frame. */
final class ViewPane extends Pane {
    private static final double ZOOM_STEP = 1.6;

    private final View view;
    private final Runnable requestFrame;
    private final SharpCanvas canvas = new SharpCanvas(this);
    private Size size = new Size(0, 0);
    private boolean stale = true;

    ViewPane(String id, String description, View view, Runnable requestFrame) {
        this.view = view;
        this.requestFrame = requestFrame;
        setId(id);
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
    }

    View view() {
        return view;
    }

    /** Acts on the view, and has it repainted in the next frame. */
    void change(Consumer<View> change) {
        change.accept(view);
        stale = true;
        requestFrame.run();
    }

    void showAndFollow(Picture picture) {
        change(shown -> {
            shown.show(picture);
            shown.follow();
        });
    }

    void zoomIn() {
        change(shown -> shown.zoom(ZOOM_STEP, getWidth() / 2, getHeight() / 2));
    }

    void zoomOut() {
        change(shown -> shown.zoom(1 / ZOOM_STEP, getWidth() / 2, getHeight() / 2));
    }

    void fit() {
        change(View::fit);
    }

    Node[] zoomButtons() {
        return zoomButtons(getId(), () -> this);
    }

    /** For whichever pane is in a place when they are pressed. */
    static Node[] zoomButtons(String id, Supplier<ViewPane> pane) {
        return new Node[] {
            new UserAction(id + "-zoom-out", "Zoom out", () -> pane.get().zoomOut())
                    .icon(Feather.ZOOM_OUT)
                    .button(),
            new UserAction(id + "-zoom-in", "Zoom in", () -> pane.get().zoomIn())
                    .icon(Feather.ZOOM_IN)
                    .button(),
            new UserAction(id + "-fit", "Show the whole", () -> pane.get().fit())
                    .icon(Feather.MAXIMIZE)
                    .button()
        };
    }

    /** Lets the view's easing run and repaints if need be; returns whether it is still moving. */
    boolean frame(double seconds) {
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
            view.resize(size);
            // At once, or the new edge would show blank for a frame.
            repaint();
        }
    }

    private void repaint() {
        if (getScene() != null && getScene().getWindow() != null && size.width() >= 1 && size.height() >= 1) {
            stale = false;
            view.paint(canvas.begin(view.picture().palette().paper()));
        }
    }
}
