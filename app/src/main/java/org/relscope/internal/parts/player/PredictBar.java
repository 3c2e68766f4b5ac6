package org.relscope.internal.parts.player;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.PredictModel.Outcome;
import org.relscope.internal.parts.player.PredictModel.Turn;

/** The question, the field for its answer, what is said of that answer, and the score. */
public final class PredictBar {
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final PredictModel model;
    private final ObservableValue<Boolean> isAsking;
    private final Label prompt = Nodes.wrapping("question");
    private final Label feedback = Nodes.wrapping("feedback");
    private final TextField answer = new TextField();
    private final HBox node = new HBox(8);

    private PredictBar(PredictModel model, Player player) {
        this.model = model;
        VBox words = new VBox(1, prompt, feedback);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);

        answer.setId("prediction");
        answer.setMinWidth(170);
        answer.getStyleClass().add(PlainKeys.YIELDS_WHILE_EMPTY);
        answer.setOnAction(event -> submit());
        UserAction.describe(answer, "Your prediction");
        isAsking = model.turnProperty().map(turn -> turn.filter(Turn::isOpen).isPresent());
        Button submit = new UserAction("submit-prediction", "Answer, or go on to the next question", this::submit)
                .enabledWhen(model.turnProperty()
                        .flatMap(turn -> player.hidesFutureProperty().map(hides -> hides || turn.isPresent())))
                .accentButton("");
        submit.textProperty().bind(isAsking.map(asking -> asking ? "Answer" : "Go on"));
        Label score = new Label();
        score.setId("score");
        score.setMinWidth(Label.USE_PREF_SIZE);
        score.textProperty().bind(model.scoreProperty().map(now -> now.right() + " of " + now.asked() + " right"));
        node.getChildren()
                .addAll(
                        words,
                        answer,
                        submit,
                        new UserAction("give-up", "Show the answer", model::giveUp)
                                .enabledWhen(isAsking)
                                .labelledButton("Show me"),
                        score,
                        UserAction.iconButton(
                                "stop-predicting",
                                "Leave predict mode",
                                Feather.X,
                                () -> model.onProperty().set(false)));
        node.getStyleClass().add("predict");

        Stream.of(
                        node.sceneProperty(),
                        model.turnProperty(),
                        model.onProperty(),
                        player.hidesFutureProperty(),
                        player.playheadProperty().map(Optional::isPresent))
                .forEach(input -> input.subscribe(now -> refresh(player)));
    }

    /** It is made when predict mode is first switched on. */
    public static Node whenOn(PredictModel model, Player player) {
        return Nodes.whenNeeded(model.onProperty(), () -> new PredictBar(model, player).node);
    }

    private void submit() {
        if (!isAsking.getValue()) {
            model.goOn();
        } else if (!answer.getText().isBlank()) {
            model.answer(answer.getText());
        }
        answer.requestFocus();
    }

    private void refresh(Player player) {
        Optional<Turn> turn = model.turnProperty().get();
        prompt.setText(turn.map(now -> now.question().prompt())
                .orElse(
                        player.playhead().isEmpty()
                                ? "Run a query, and you are asked for each of its steps."
                                : player.hidesFuture()
                                        ? "Step on, or press Enter for the next question."
                                        : "Nothing more is asked in this trace. Run another query to go on."));
        feedback.setText(turn.map(PredictBar::feedbackOn).orElse(""));
        Optional<Outcome> outcome = turn.map(Turn::outcome);
        feedback.pseudoClassStateChanged(RIGHT, outcome.equals(Optional.of(Outcome.RIGHT)));
        feedback.pseudoClassStateChanged(WRONG, outcome.equals(Optional.of(Outcome.WRONG)));
        answer.clear();
        answer.setEditable(isAsking.getValue());
        answer.setPromptText(turn.filter(Turn::isOpen)
                .map(now -> now.question().form().hint())
                .orElse(""));
        if (turn.isPresent() || player.hidesFuture()) {
            answer.requestFocus();
        }
    }

    private static String feedbackOn(Turn turn) {
        if (!turn.isOpen()) {
            return turn.feedback() + " Press Enter to go on.";
        }
        return turn.feedback().isEmpty() ? "Answer by typing, or by clicking in a view." : turn.feedback();
    }
}
