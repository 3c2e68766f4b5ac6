package org.relscope.internal.features.explore.details;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.NoticeBanner;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.relation.Relation;

/** The size of what is open, the answer to what was asked, and the progress of slow work with its Cancel button. */
public final class StatusLine {

    private StatusLine() {}

    public static Node of(Document document, ObservableValue<Picture> pictures, ObservableValue<Boolean> isWanted) {
        StatusBar bar = new StatusBar();
        Nodes.showWhile(bar, isWanted);
        bar.setId("status");
        bar.textProperty().bind(pictures.map(picture -> document.version().name() + summary(picture)));
        Label answer = new Label();
        answer.setId("status-answer");
        answer.textProperty().bind(pictures.map(StatusLine::answerOf));
        answer.maxWidthProperty().bind(bar.widthProperty().multiply(0.55));

        return NoticeBanner.over(bar, document.jobs(), answer);
    }

    private static String answerOf(Picture picture) {
        Names names = new Names(picture.relation(), picture.numbering());
        return picture.playhead()
                .map(Playhead::trace)
                .map(trace -> names.of(
                        trace.query(),
                        Optional.of(trace.answer())
                                .filter(answer -> !picture.markup().hidesFuture())))
                .orElse("");
    }

    private static String summary(Picture picture) {
        Relation relation = picture.relation();
        return "  ·  "
                + picture.sequence()
                        .map(sequence -> Sequences.sizeOf(sequence, relation))
                        .orElse(Words.size(relation.rows(), relation.columns()) + "  ·  "
                                + Words.count(relation.pairs(), "pair"))
                + "  ·  "
                + Words.count(picture.layout().dataBits(), "bit") + " + directories";
    }
}
