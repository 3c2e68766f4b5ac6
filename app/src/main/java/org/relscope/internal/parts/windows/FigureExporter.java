package org.relscope.internal.parts.windows;

import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.parts.controls.UserAction;

/** Lets the user export what a window shows. */
@FunctionalInterface
public interface FigureExporter {
    /** The board is empty while there is nothing to show. */
    UserAction action(Supplier<Optional<Storyboard>> board, String baseName, Notices notices);
}
