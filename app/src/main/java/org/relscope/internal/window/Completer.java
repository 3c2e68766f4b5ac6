package org.relscope.internal.window;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;

/** Offers completions under a text field. The arrows choose one, and Enter or Tab takes it. */
final class Completer {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final TextField field;
    private final Popup popup = new Popup();
    private final VBox list = new VBox();
    private List<String> offered = List.of();
    private int chosen = -1;

    private Completer(TextField field) {
        this.field = field;
    }

    static void install(TextField field, Function<String, List<String>> completions) {
        Completer completer = new Completer(field);
        completer.list.getStyleClass().add("completions");
        completer.popup.getContent().add(completer.list);
        completer.popup.setAutoHide(true);
        completer.popup.setConsumeAutoHidingEvents(false);
        field.textProperty()
                .subscribe((before, text) ->
                        completer.offer(field.isFocused() ? completions.apply(text.strip()) : List.of()));
        field.focusedProperty().subscribe(focused -> completer.popup.hide());
        field.addEventFilter(KeyEvent.KEY_PRESSED, completer::press);
    }

    private void offer(List<String> completions) {
        offered = completions;
        chosen = -1;
        list.getChildren()
                .setAll(completions.stream()
                        .map(text -> {
                            Label label = new Label(text);
                            label.setPrefWidth(Math.max(320, field.getWidth()));
                            label.setOnMouseClicked(event -> take(text));
                            return label;
                        })
                        .toList());
        if (completions.isEmpty()) {
            popup.hide();
        } else {
            Bounds place = field.localToScreen(field.getBoundsInLocal());
            popup.show(field, place.getMinX(), place.getMaxY() + 2);
        }
    }

    private void press(KeyEvent event) {
        if (!popup.isShowing()) {
            return;
        }
        if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
            chosen = Math.floorMod(
                    event.getCode() == KeyCode.DOWN ? chosen + 1 : Math.max(0, chosen) - 1, offered.size());
            IntStream.range(0, offered.size())
                    .forEach(index -> list.getChildren().get(index).pseudoClassStateChanged(CHOSEN, index == chosen));
            event.consume();
        } else if (chosen >= 0 && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB)) {
            take(offered.get(chosen));
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER) {
            popup.hide();
        }
    }

    /** After a prefix, its terms are offered. */
    private void take(String text) {
        field.setText(text);
        field.end();
        if (!text.endsWith(":")) {
            popup.hide();
        }
    }
}
