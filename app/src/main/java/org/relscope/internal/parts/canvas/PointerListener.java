package org.relscope.internal.parts.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import org.relscope.internal.picture.Selection;

/** Hears what the pointer is on in a view. */
public interface PointerListener {
    PointerListener IGNORED = new PointerListener() {};

    /** Hears only of clicks, and only of those that hit something. */
    static PointerListener clicking(Consumer<Selection> action) {
        return new PointerListener() {
            @Override
            public void click(ViewPane pane, Optional<Selection> clicked) {
                clicked.ifPresent(action);
            }
        };
    }

    default void hover(ViewPane pane, Optional<Selection> hovered) {}

    default void click(ViewPane pane, Optional<Selection> clicked) {}
}
