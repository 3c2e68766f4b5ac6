package org.relscope.internal.parts.controls;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A verdict across the top of a window: a sign, a headline and its details. */
public final class VerdictBanner {
    public enum Mood {
        NEUTRAL,
        RIGHT,
        WRONG
    }

    /** What the banner says. */
    public record Statement(Mood mood, String headline, List<String> details) {
        public static Statement of(boolean isRight, String headline, List<String> details) {
            return new Statement(isRight ? Mood.RIGHT : Mood.WRONG, headline, details);
        }

        /** For a window that has nothing to judge yet. */
        public static Statement inviting(String headline, String detail) {
            return new Statement(Mood.NEUTRAL, headline, List.of(detail));
        }
    }

    private VerdictBanner() {}

    public static HBox of(ObservableValue<Statement> statement) {
        FontIcon icon = new FontIcon(Feather.INFO);
        Label headline = Nodes.wrapping("verdict");
        Label details = Nodes.wrapping("verdict-details");
        VBox words = new VBox(2, headline, details);
        words.setMinHeight(VBox.USE_PREF_SIZE);
        HBox box = new HBox(12, icon, words);
        box.getStyleClass().add("verdict");
        statement.subscribe(now -> {
            headline.setText(now.headline());
            details.setText(String.join("\n", now.details()));
            details.setManaged(!now.details().isEmpty());
            icon.setIconCode(
                    switch (now.mood()) {
                        case NEUTRAL -> Feather.INFO;
                        case RIGHT -> Feather.CHECK_CIRCLE;
                        case WRONG -> Feather.X_CIRCLE;
                    });
            box.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), now.mood() == Mood.RIGHT);
            box.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), now.mood() == Mood.WRONG);
        });
        return box;
    }
}
