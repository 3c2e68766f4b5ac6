package org.relscope.internal.parts.canvas;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.relscope.internal.host.Host;

/** The mouse on a view: hovering and clicking select, dragging, the wheel and two fingers move it, and a pinch zooms. */
public class Gestures {
    private static final double LEAST_DRAG = 4;
    private static final double PIXELS_PER_DOUBLING = 110;

    /** macOS makes a single pixel of a wheel that is turned slowly. */
    private static final double LEAST_NOTCH = 10;

    protected final ViewPane pane;
    private final PointerListener pointing;
    private final ScrollSource scrolling = new ScrollSource(!Host.Family.MACOS.isCurrent());
    protected Point2D pressedAt = Point2D.ZERO;
    private Point2D last = Point2D.ZERO;
    private boolean takenByView;
    private boolean dragging;

    public Gestures(ViewPane pane, PointerListener pointing) {
        this.pane = pane;
        this.pointing = pointing;
    }

    public final void install() {
        pane.setOnMouseMoved(event -> pointing.hover(pane, pane.view().pick(event.getX(), event.getY())));
        pane.setOnMouseExited(event -> pointing.hover(pane, Optional.empty()));
        pane.setOnMousePressed(event -> {
            pane.requestFocus();
            pressedAt = new Point2D(event.getX(), event.getY());
            last = pressedAt;
            dragging = false;
            pane.change(view ->
                    takenByView = event.getButton() == MouseButton.PRIMARY && view.press(event.getX(), event.getY()));
            if (!takenByView) {
                pressed(event);
            }
        });
        pane.setOnMouseDragged(event -> {
            Point2D now = new Point2D(event.getX(), event.getY());
            dragging |= now.distance(pressedAt) >= LEAST_DRAG;
            if (takenByView) {
                pane.change(view -> view.drag(now.getX(), now.getY()));
            } else if (dragging) {
                pointing.hover(pane, Optional.empty());
                dragged(event, now.subtract(last));
                last = now;
            }
        });
        pane.setOnMouseReleased(event -> {
            if (!takenByView && event.getButton() == MouseButton.PRIMARY) {
                released(event, dragging);
            }
        });
        pane.setOnScrollStarted(event -> scrolling.gestureStarted());
        pane.setOnScrollFinished(event -> scrolling.gestureFinished());
        pane.setOnScroll(this::scrolled);
        pane.setOnZoom(event -> pane.change(view -> view.zoom(event.getZoomFactor(), event.getX(), event.getY())));
    }

    /** Whether a wheel zooms without Ctrl. */
    protected boolean wheelZooms() {
        return false;
    }

    private void scrolled(ScrollEvent event) {
        // One finger on a touch screen also drags as the mouse does.
        if (event.isDirect() && event.getTouchCount() < 2) {
            return;
        }
        pointing.hover(pane, Optional.empty());
        boolean isWheel =
                !scrolling.isSwipe(event, pane.getScene().getWindow().getOutputScaleY(), System.nanoTime() / 1_000_000)
                        && event.getDeltaX() == 0;
        double down = isWheel
                ? Math.signum(event.getDeltaY()) * Math.max(LEAST_NOTCH, Math.abs(event.getDeltaY()))
                : event.getDeltaY();
        // Windows reports a pinch on a trackpad as scrolling with Ctrl.
        if (event.isShortcutDown() || (isWheel && wheelZooms())) {
            pane.change(view -> view.zoom(Math.pow(2, down / PIXELS_PER_DOUBLING), event.getX(), event.getY()));
        } else {
            // Most wheels turn only one way, so they move a view sideways if it cannot move down.
            pane.change(view -> view.scroll(
                    event.getX(), event.getY(), isWheel && !view.scrollsDown() ? down : event.getDeltaX(), down));
        }
    }

    protected void pressed(MouseEvent event) {}

    protected void dragged(MouseEvent event, Point2D distance) {
        pane.change(view -> view.scroll(pressedAt.getX(), pressedAt.getY(), distance.getX(), distance.getY()));
    }

    protected void released(MouseEvent event, boolean afterDrag) {
        if (!afterDrag) {
            pointing.click(pane, pane.view().pick(event.getX(), event.getY()));
        }
    }
}
