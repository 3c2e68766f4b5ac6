package org.relscope.internal.features.explore;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.controls.WorkSlot;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.support.Words;
import org.relscope.relation.Relation;

/** The size of what is open, the answer to what was asked, and the progress of slow work with its Cancel button. */
public final class StatusLine {

    private StatusLine() {}

    public static Node of(Document document, ObservableValue<Picture> pictures) {
        StatusBar bar = new StatusBar();
        bar.setId("status");
        bar.textProperty().bind(pictures.map(picture -> document.version().name() + summary(picture)));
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

        bar.getRightItems().add(WorkSlot.of(document.jobs(), answer));
        return bar;
    }

    private static String summary(Picture picture) {
        Relation relation = picture.relation();
        return "  ·  " + Words.size(relation.rows(), relation.columns()) + "  ·  "
                + Words.count(relation.pairs(), "pair") + "  ·  "
                + Words.count(picture.layout().dataBits(), "bit") + " + directories";
    }
}
