package org.relscope.internal.parts.controls;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.TextFields;

/** Completes names in a text field. */
public final class Completions {
    private static final int MOST = 9;
    private static final double WIDTH = 320;

    private Completions() {}

    /** The completions are asked for off the UI thread. Nothing is loaded until the field first has the focus. */
    public static void offer(TextField field, Function<String, List<String>> completions) {
        field.focusedProperty().subscribe(focused -> {
            if (focused) {
                field.getProperties().computeIfAbsent(Completions.class, unbound -> bind(field, completions));
            }
        });
    }

    private static Object bind(TextField field, Function<String, List<String>> completions) {
        AutoCompletionBinding<String> binding = TextFields.bindAutoCompletion(
                field, request -> completions.apply(request.getUserText().strip()));
        binding.setDelay(0);
        binding.setPrefWidth(WIDTH);
        PopupWindow popup = binding.getAutoCompletionPopup();
        popup.setConsumeAutoHidingEvents(false);
        // The list would take keys that edit the text, such as Ctrl+A and Home.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.HOME
                    || key.getCode() == KeyCode.END
                    || (key.isShortcutDown() && key.getCode() == KeyCode.A)) {
                popup.hide();
                field.fireEvent(key.copyFor(field, field));
                key.consume();
            }
        });
        // The pop-up is styled once before it has an owner, and would warn of every colour that it lacks.
        popup.getScene().getStylesheets().addAll(field.getScene().getStylesheets());
        return binding;
    }

    /** The names that begin with the text, and then those that hold it. A whole name needs none, so Enter can run the form. */
    public static List<String> of(String typed, Stream<String> names) {
        List<String> holding = names.filter(
                        Pattern.compile(typed, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                                .asPredicate())
                .toList();
        if (typed.isEmpty() || (holding.contains(typed) && !typed.endsWith(":"))) {
            return List.of();
        }
        return Stream.concat(
                        holding.stream().filter(name -> name.regionMatches(true, 0, typed, 0, typed.length())),
                        holding.stream())
                .filter(name -> !name.equals(typed))
                .distinct()
                .limit(MOST)
                .toList();
    }
}
