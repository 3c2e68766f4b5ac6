package org.relscope.internal.window;

import java.util.Optional;
import org.relscope.internal.picture.Selection;

/** Hears what the pointer is on in a view. */
interface Pointing {
    Pointing IGNORED = new Pointing() {};

    default void hover(ViewPane pane, Optional<Selection> hovered) {}

    default void click(ViewPane pane, Optional<Selection> clicked) {}
}
