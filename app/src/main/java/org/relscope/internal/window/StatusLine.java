package org.relscope.internal.window;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The size of what is open, the answer to what was asked, and the progress of slow work with its Cancel button. */
final class StatusLine {

    private final StatusBar bar = new StatusBar();

    StatusLine(Explorer explorer, ObservableValue<Picture> pictures) {
        bar.setId("status");
        bar.textProperty().bind(pictures.map(picture -> explorer.document().name() + summary(picture)));
        Label answer = new Label();
        answer.setId("status-answer");
        answer.textProperty()
                .bind(pictures.map(picture -> picture.playhead()
                        .map(now -> now.trace().query() + " → "
                                + (picture.markup().hidesFuture()
                                        ? "?"
                                        : now.trace().answer().summary()))
                        .orElse("")));
        answer.setMaxWidth(560);

        bar.getRightItems().add(WorkSlot.of(explorer.worker(), answer));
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
