package org.relscope.internal.parts.canvas;

import javafx.scene.input.ScrollEvent;

/**
 * Tells two fingers on a trackpad from a wheel, though both send scroll events. No single event need show which it is, so
 * a swipe that has shown itself once stays a swipe until its events stop.
 */
final class ScrollSource {
    private static final long LONGEST_PAUSE_MILLIS = 300;
    private static final double ROUNDING = 0.01;

    private final boolean countsNotches;
    private boolean isInGesture;
    private long swipeEndsAt = Long.MIN_VALUE;

    /** Windows and Linux report a wheel in whole notches. macOS does not, but it marks a trackpad's gestures. */
    ScrollSource(boolean countsNotches) {
        this.countsNotches = countsNotches;
    }

    void gestureStarted() {
        isInGesture = true;
    }

    void gestureFinished() {
        isInGesture = false;
    }

    /** JavaFX has divided the event's distances by the screen's scale. */
    boolean isSwipe(ScrollEvent event, double screenScale, long millis) {
        double notches = event.getDeltaY() / event.getMultiplierY() * screenScale;
        boolean isSwipe = millis < swipeEndsAt
                || isInGesture
                || event.isInertia()
                || event.getTouchCount() > 1
                // Shift turns a wheel sideways.
                || (event.getDeltaX() != 0 && !event.isShiftDown())
                || (countsNotches && Math.abs(notches - Math.rint(notches)) > ROUNDING);
        if (isSwipe) {
            swipeEndsAt = millis + LONGEST_PAUSE_MILLIS;
        }
        return isSwipe;
    }
}
