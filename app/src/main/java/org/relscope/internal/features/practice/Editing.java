package org.relscope.internal.features.practice;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.teach.practice.Draft;

/** The keys and buttons that change an answer. */
final class Editing {
    private final PracticeModel model;
    private final UserAction insert;
    private final UserAction remove;
    private final UserAction undo;
    private Optional<Draft> afterDigit = Optional.empty();

    Editing(PracticeModel model) {
        this.model = model;
        insert = action("insert-group", "Insert zeros before the cursor", Draft::inserted)
                .icon(Feather.PLUS)
                .key(KeyCode.INSERT);
        remove = action("remove-group", "Remove the group at the cursor", draft -> draft.removed(blank()))
                .icon(Feather.MINUS)
                .key(KeyCode.DELETE);
        undo = new UserAction("undo-entry", "Undo", model::undo)
                .icon(Feather.CORNER_UP_LEFT)
                .key(KeyCode.Z, KeyCombination.SHORTCUT_DOWN);
    }

    /** For arrays, so that a mouse is enough. */
    Node buttons() {
        Button zero = action("type-0", "Write a 0", draft -> draft.typed(0)).labelledButton("0");
        Button one = action("type-1", "Write a 1", draft -> draft.typed(1)).labelledButton("1");
        HBox row = Nodes.row(
                2, zero, one, insert.labelledButton("Insert"), remove.labelledButton("Remove"), undo.button());
        row.getChildren().forEach(button -> Nodes.styled(button, Styles.FLAT).setFocusTraversable(false));
        Nodes.showWhile(
                row, model.attemptProperty().map(attempt -> attempt.draft().grows()));
        return row;
    }

    /** {@code takeFocus} takes the keys away from a list that would keep the arrows. */
    void install(Scene scene, Runnable takeFocus) {
        PlainKeys.install(
                scene,
                List.of(
                        insert,
                        remove,
                        undo,
                        key(KeyCode.LEFT, draft -> draft.moved(-1)),
                        key(KeyCode.RIGHT, draft -> draft.moved(1)),
                        key(KeyCode.UP, draft -> toLine(draft, -1)),
                        key(KeyCode.DOWN, draft -> toLine(draft, 1)),
                        key(
                                KeyCode.HOME,
                                draft -> draft.at(new Draft.Place(draft.cursor().line(), 0))),
                        key(
                                KeyCode.END,
                                draft -> draft.at(new Draft.Place(draft.cursor().line(), Integer.MAX_VALUE))),
                        key(KeyCode.BACK_SPACE, draft -> draft.erased(blank())),
                        key(KeyCode.SPACE, this::space)));
        // By character and not by key, as many keyboards reach digits and signs with Shift.
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            String typed = event.getCharacter();
            if (!event.isShortcutDown() && typed.matches("[0-9+,-]")) {
                event.consume();
                takeFocus.run();
                switch (typed) {
                    case "+" -> insert.run();
                    case "-" -> remove.run();
                    case "," -> model.edit(draft -> draft.line().isBits() ? draft : draft.moved(1));
                    default -> {
                        model.edit(draft -> draft.typed(Integer.parseInt(typed)));
                        afterDigit = Optional.of(model.attempt().draft());
                    }
                }
            }
        });
    }

    /** People put spaces between groups as they type, so a space straight after a bit does nothing. */
    private Draft space(Draft draft) {
        if (!draft.line().isBits()) {
            return draft.isAtBlank() ? draft : draft.moved(1);
        }
        return afterDigit.equals(Optional.of(draft)) ? draft : draft.flipped();
    }

    private static Draft toLine(Draft draft, int lines) {
        return draft.at(
                new Draft.Place(draft.cursor().line() + lines, draft.cursor().index()));
    }

    private long blank() {
        return model.attempt().problem().blank();
    }

    private UserAction key(KeyCode key, UnaryOperator<Draft> change) {
        return action("edit", key.getName(), change).key(key);
    }

    private UserAction action(String id, String text, UnaryOperator<Draft> change) {
        return new UserAction(id, text, () -> model.edit(change));
    }
}
