package org.relscope.internal.parts.controls;

import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.relscope.internal.document.jobs.JobQueue;

/** Shows a node while no job runs, and in its place the progress of slow work, with a Cancel button if that can be cancelled. */
public final class WorkSlot {
    /** Work that is over sooner would only make the bar flicker. */
    private static final Duration PATIENCE = Duration.millis(200);

    private WorkSlot() {}

    public static StackPane of(JobQueue jobs, Node idle) {
        Label stage = new Label();
        stage.textProperty().bind(jobs.statusProperty().map(status -> status.stage() + "…"));
        ProgressBar progress = new ProgressBar(0);
        progress.setId("progress");
        progress.setPrefWidth(220);
        UserAction cancel =
                new UserAction("cancel", "Cancel the work", jobs::cancel).enabledWhen(jobs.cancellableProperty());
        HBox working = new HBox(8, stage, progress, cancel.labelledButton("Cancel"));
        working.setAlignment(Pos.CENTER_RIGHT);
        StackPane slot = new StackPane(idle);
        PauseTransition delay = new PauseTransition(PATIENCE);
        delay.setOnFinished(event -> {
            progress.progressProperty().bind(jobs.statusProperty().map(JobQueue.Status::share));
            slot.getChildren().setAll(working);
        });
        jobs.busyProperty().subscribe(busy -> {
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
