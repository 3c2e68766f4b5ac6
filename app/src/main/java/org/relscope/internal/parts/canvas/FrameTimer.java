package org.relscope.internal.parts.canvas;

import java.util.function.DoublePredicate;
import javafx.animation.AnimationTimer;

/** Calls back once a frame for as long as the callback has more to do, and then sleeps until it is woken. */
public final class FrameTimer extends AnimationTimer {
    private static final double FIRST_FRAME_SECONDS = 1.0 / 60;

    /** After a stall, an animation goes on from where it was instead of jumping ahead. */
    private static final double LONGEST_FRAME_SECONDS = 0.1;

    private final DoublePredicate frame;
    private boolean awake;
    private long previous;

    /** {@code frame} takes the seconds since the last call, and returns whether another is needed. */
    public FrameTimer(DoublePredicate frame) {
        this.frame = frame;
    }

    public void wake() {
        if (!awake) {
            awake = true;
            previous = 0;
            start();
        }
    }

    boolean isAwake() {
        return awake;
    }

    @Override
    public void handle(long now) {
        double seconds =
                previous == 0 ? FIRST_FRAME_SECONDS : Math.min(LONGEST_FRAME_SECONDS, (double) (now - previous) / 1e9);
        previous = now;
        boolean more = false;
        try {
            more = frame.test(seconds);
        } finally {
            // Also after a failure, which would otherwise repeat sixty times a second.
            if (!more) {
                awake = false;
                stop();
            }
        }
    }
}
