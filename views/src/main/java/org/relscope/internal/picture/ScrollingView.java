package org.relscope.internal.picture;

import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Surface;

/** A view of content that may be wider and taller than its viewport. */
public abstract class ScrollingView extends View {
    protected final Glide across = new Glide();
    protected final Glide down = new Glide();

    protected ScrollingView(Picture picture) {
        super(picture);
    }

    protected abstract double contentHeight();

    /** Takes back any scrolling past the top or the bottom of the content. */
    protected final void confineDown() {
        down.confine(contentHeight(), bounds().height());
    }

    protected final void paintScrollHint(Surface surface) {
        Marks.scrollHint(surface, bounds(), down.value(), contentHeight(), palette());
    }

    @Override
    public final boolean scrollsDown() {
        return contentHeight() > bounds().height() + 1;
    }

    @Override
    public void scroll(double x, double y, double dx, double dy) {
        across.jumpBy(-dx);
        down.jumpBy(-dy);
    }

    @Override
    public void fit() {
        across.jumpTo(0);
        down.jumpTo(0);
    }

    @Override
    public boolean advance(double seconds) {
        boolean movedAcross = across.advance(seconds);
        return down.advance(seconds) || movedAcross;
    }
}
