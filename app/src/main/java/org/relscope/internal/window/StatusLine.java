package org.relscope.internal.window;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Worker;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The size of what is open, the answer to what was asked, and the progress of slow work with its Cancel button. */
final class StatusLine {
    /** Work that is over sooner would only make the bar flicker. */
    private static final Duration PATIENCE = Duration.millis(200);

    private final StatusBar bar = new StatusBar();

    StatusLine(Explorer explorer, ObservableValue<Picture> pictures) {
        bar.setId("status");
        bar.textProperty().bind(pictures.map(picture -> explorer.document().name() + summary(picture)));
        Label answer = new Label();
        answer.setId("status-answer");
        answer.textProperty()
                .bind(explorer.player()
                        .playheadProperty()
                        .map(playhead -> playhead.map(now -> now.trace().query() + " → "
                                        + now.trace().answer().summary())
                                .orElse("")));
        answer.setMaxWidth(560);

        Worker worker = explorer.worker();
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
        StackPane slot = new StackPane(answer);
        bar.getRightItems().add(slot);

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
                slot.getChildren().setAll(answer);
            }
        });
    }

    Node node() {
        return bar;
    }

    private static String summary(Picture picture) {
        Relation relation = picture.relation();
        return "  ·  " + Words.size(relation.rows(), relation.columns()) + "  ·  "
                + Words.count(relation.pairs(), "pair") + "  ·  "
                + Words.count(picture.layout().dataBits(), "bit") + " + directories";
    }
}
