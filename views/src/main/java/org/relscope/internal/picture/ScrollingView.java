package org.relscope.internal.picture;

/** A view of content that may be wider and taller than its viewport. */
public abstract class ScrollingView extends View {
    protected final Glide across = new Glide();
    protected final Glide down = new Glide();

    protected ScrollingView(Picture picture) {
        super(picture);
    }

    protected abstract double contentHeight();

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
    public final boolean advance(double seconds) {
        boolean movedAcross = across.advance(seconds);
        return down.advance(seconds) || movedAcross;
    }
}
