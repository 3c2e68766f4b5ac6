package org.relscope.internal.parts.controls;

import java.util.function.Predicate;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;

/** Lets files and text be dropped on a window. */
public final class Drops {
    private Drops() {}

    /** {@code take} says whether it could use what was dropped */
    public static void accept(Scene scene, Predicate<Clipboard> take) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> event.setDropCompleted(take.test(event.getDragboard())));
    }
}
