package org.relscope.internal.parts.canvas;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** The mouse on a view: hovering and clicking select, dragging and the wheel move it. */
public class Gestures {
    private static final double LEAST_DRAG = 4;
    private static final double PIXELS_PER_DOUBLING = 110;

    protected final ViewPane pane;
    private final PointerListener pointing;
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
        pane.setOnScroll(event -> {
            pointing.hover(pane, Optional.empty());
            if (wheelZooms(event)) {
                pane.change(view ->
                        view.zoom(Math.pow(2, event.getDeltaY() / PIXELS_PER_DOUBLING), event.getX(), event.getY()));
            } else {
                pane.change(view -> {
                    // Most wheels turn only one way, so they move a view sideways if it cannot move down.
                    boolean sideways = event.getDeltaX() == 0 && !view.scrollsDown();
                    view.scroll(
                            event.getX(),
                            event.getY(),
                            sideways ? event.getDeltaY() : event.getDeltaX(),
                            event.getDeltaY());
                });
            }
        });
        pane.setOnZoom(event -> pane.change(view -> view.zoom(event.getZoomFactor(), event.getX(), event.getY())));
    }

    protected boolean wheelZooms(ScrollEvent event) {
        return event.isShortcutDown();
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
