package org.relscope.internal.picture;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;

/**
 * One way of drawing a picture, with its own scroll position and zoom. It is the size of its viewport, computes only
 * what shows there, and knows nothing of JavaFX, so the same view serves the screen and every export.
 */
public abstract class View {
    private Picture picture;
    private Size size = new Size(1, 1);

    protected View(Picture picture) {
        this.picture = picture;
    }

    public final Picture picture() {
        return picture;
    }

    public final void show(Picture newPicture) {
        picture = newPicture;
    }

    public final void resize(Size newSize) {
        size = newSize;
    }

    protected final Box bounds() {
        return new Box(0, 0, size.width(), size.height());
    }

    protected final Palette palette() {
        return picture.palette();
    }

    /** Draws on a surface that has been filled with the paper colour. */
    public abstract void paint(Surface surface);

    /** The size at which an export shows the view well. */
    public abstract Size naturalSize();

    /** The width beyond which more room would not help a pane of this height. It stays the same from step to step. */
    public double wantedWidth(double height) {
        return naturalSize().width();
    }

    /** Brings the current step into view. */
    public abstract void follow();

    /** Brings a selection into view; {@code closely} allows zooming in to it. */
    public void reveal(Focus focus, boolean closely) {}

    /** Whether a click in this view should also be revealed in it. */
    public boolean revealsOwnClicks() {
        return false;
    }

    /** Whether the view looks different at different phases of this picture's step. */
    public boolean isAnimated(Picture shown) {
        return false;
    }

    /** What lies under a point. */
    public Optional<Selection> pick(double x, double y) {
        return Optional.empty();
    }

    /** Where a selection is drawn, if it is in view. */
    public Optional<Box> boxOf(Selection selection) {
        return Optional.empty();
    }

    /** Moves the content under a point by a distance. */
    public abstract void scroll(double x, double y, double dx, double dy);

    /** False if all of the content's height is in view. */
    public boolean scrollsDown() {
        return true;
    }

    public void zoom(double factor, double x, double y) {}

    /** Goes back to showing the whole, as at first. */
    public abstract void fit();

    /** Offers a press to the view's own controls, such as an overview map; true if one of them takes it. */
    public boolean press(double x, double y) {
        return false;
    }

    /** Continues a press that was taken. */
    public void drag(double x, double y) {}

    /** Lets time pass for eased scrolling; returns whether anything moved. */
    public abstract boolean advance(double seconds);

    /** Where the view has been moved to, as numbers that {@link #returnTo} takes; none if it is as at first. */
    public List<Double> viewpoint() {
        return List.of();
    }

    /** Numbers that do not fit this view are ignored. */
    public void returnTo(List<Double> viewpoint) {}

    /** Ends all easing at once. */
    public final void settle() {
        advance(Double.POSITIVE_INFINITY);
    }
}
