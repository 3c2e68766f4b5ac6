package org.relscope.internal.picture;

/** A scroll offset that can jump, or ease towards a goal. */
public final class Glide {
    /** The time in which about two thirds of the way is covered. */
    private static final double SECONDS = 0.07;

    /** Beyond this many pixels, the way would pass as a blur, so only its end is shown. */
    private static final double LONGEST_WAY = 400;

    private double value;
    private double goal;

    /** The share of the remaining way to cover in this time. */
    public static double shareIn(double seconds) {
        return 1 - Math.exp(-seconds / SECONDS);
    }

    public double value() {
        return value;
    }

    public void jumpTo(double offset) {
        value = offset;
        goal = offset;
    }

    public void jumpBy(double distance) {
        jumpTo(value + distance);
    }

    /** Moves the content's origin, without disturbing a glide under way. */
    public void shift(double distance) {
        value += distance;
        goal += distance;
    }

    /** If the stretch from start to end is not in a window of this length with room to spare, heads for its middle. */
    public void bringIntoView(double start, double end, double window) {
        double margin = Math.max(0, Math.min(window / 10, (window - (end - start)) / 2));
        if (start < goal + margin || end > goal + window - margin) {
            headFor(end - start > window ? start : (start + end - window) / 2);
        }
    }

    /** Heads the least way that brings the stretch into the window, its start before its end. */
    public void nudgeIntoView(double start, double end, double window) {
        headFor(Math.min(start, Math.max(goal, end - window)));
    }

    /** Keeps the window within content of this length, or at its start. */
    public void confine(double content, double window) {
        double most = Math.max(0, content - window);
        value = Math.max(0, Math.min(most, value));
        goal = Math.max(0, Math.min(most, goal));
    }

    /** Returns whether anything moved. */
    public boolean advance(double seconds) {
        if (value == goal) {
            return false;
        }
        value += (goal - value) * shareIn(seconds);
        if (Math.abs(goal - value) < 0.5) {
            value = goal;
        }
        return true;
    }

    private void headFor(double offset) {
        goal = offset;
        value = Math.max(goal - LONGEST_WAY, Math.min(goal + LONGEST_WAY, value));
    }
}
