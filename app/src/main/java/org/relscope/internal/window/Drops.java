package org.relscope.internal.window;

import java.util.function.Predicate;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;

/** Lets files and text be dropped on a window. */
final class Drops {
    private Drops() {}

    /** @param take says whether it could use what was dropped */
    static void accept(Scene scene, Predicate<Clipboard> take) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> event.setDropCompleted(take.test(event.getDragboard())));
    }
}
