package org.relscope.internal.window;

import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.relscope.internal.explorer.Worker;

/** Shows a node while a worker is idle, and the progress of slow work with its Cancel button in its place. */
final class WorkSlot {
    /** Work that is over sooner would only make the bar flicker. */
    private static final Duration PATIENCE = Duration.millis(200);

    private WorkSlot() {}

    static Node of(Worker worker, Node idle) {
        Label stage = new Label();
        stage.textProperty().bind(worker.stageProperty().concat("…"));
        ProgressBar progress = new ProgressBar(0);
        progress.setId("progress");
        progress.setPrefWidth(220);
        HBox working = new HBox(
                8,
                stage,
                progress,
                new UserAction("cancel", "Cancel the work", worker::cancel).labelledButton("Cancel"));
        working.setAlignment(Pos.CENTER_RIGHT);
        StackPane slot = new StackPane(idle);
        PauseTransition delay = new PauseTransition(PATIENCE);
        delay.setOnFinished(event -> {
            progress.progressProperty().bind(worker.shareProperty());
            slot.getChildren().setAll(working);
        });
        worker.busyProperty().subscribe(busy -> {
            if (busy) {
                delay.playFromStart();
            } else {
                delay.stop();
                // An indeterminate bar would go on animating unseen.
                progress.progressProperty().unbind();
                progress.setProgress(0);
                slot.getChildren().setAll(idle);
            }
        });
        return slot;
    }
}
