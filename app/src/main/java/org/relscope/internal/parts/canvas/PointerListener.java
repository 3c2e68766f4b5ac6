package org.relscope.internal.parts.canvas;

import java.util.Optional;
import org.relscope.internal.picture.Selection;

/** Hears what the pointer is on in a view. */
public interface PointerListener {
    PointerListener IGNORED = new PointerListener() {};

    default void hover(ViewPane pane, Optional<Selection> hovered) {}

    default void click(ViewPane pane, Optional<Selection> clicked) {}
}
