package org.relscope.internal.parts.controls;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.document.Notices;

/** Shows a notice over the panes. A note leaves by itself; an error stays until it is dismissed or outdated. */
public final class NoticeBanner {
    private static final Duration READING_TIME = Duration.seconds(9);
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

    private NoticeBanner() {}

    public static Node of(Notices notices) {
        Runnable dismiss = notices::clear;
        FontIcon icon = new FontIcon(Feather.INFO);
        Label text = new Label();
        text.setId("notice");
        text.setWrapText(true);
        HBox node = new HBox(10, icon, text, UserAction.iconButton("dismiss-notice", "Dismiss", Feather.X, dismiss));
        node.getStyleClass().add("notice");
        node.setMaxSize(HBox.USE_PREF_SIZE, HBox.USE_PREF_SIZE);
        text.setMaxWidth(720);
        StackPane.setAlignment(node, Pos.TOP_CENTER);
        StackPane.setMargin(node, new Insets(34));

        PauseTransition expiry = new PauseTransition(READING_TIME);
        expiry.setOnFinished(event -> dismiss.run());
        notices.currentProperty().subscribe(shown -> {
            expiry.stop();
            node.setVisible(shown.isPresent());
            text.setText(shown.map(Notices.Notice::text).orElse(""));
            shown.ifPresent(notice -> {
                node.pseudoClassStateChanged(ERROR, notice.isError());
                icon.setIconCode(notice.isError() ? Feather.ALERT_TRIANGLE : Feather.INFO);
                if (!notice.isError()) {
                    expiry.playFromStart();
                }
            });
        });
        return node;
    }
}
