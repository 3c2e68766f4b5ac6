package org.relscope.internal.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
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
import org.relscope.internal.exercise.Question;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Player;
import org.relscope.internal.explorer.Predicting;

/** The question before the next step, the field for its answer, what is said of the last one, and the score. */
final class PredictBar {
    private final Predicting state;
    private final Label prompt = new Label();
    private final TextField answer = new TextField();
    private final HBox node = new HBox(8);

    PredictBar(Explorer explorer) {
        state = explorer.predicting();
        prompt.setId("question");
        Label feedback = new Label();
        feedback.setId("feedback");
        VBox words = new VBox(1, prompt, feedback);
        for (Label label : List.of(prompt, feedback)) {
            label.setWrapText(true);
            label.setMinHeight(Label.USE_PREF_SIZE);
        }
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        state.feedbackProperty().subscribe(said -> {
            feedback.setText(said.map(Predicting.Feedback::text).orElse("Answer by typing, or by clicking in a view."));
            for (Predicting.Feedback.Kind kind : Predicting.Feedback.Kind.values()) {
                feedback.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass(kind.name().toLowerCase(Locale.ROOT)),
                        said.filter(last -> last.kind() == kind).isPresent());
            }
        });

        answer.setId("prediction");
        answer.setMinWidth(170);
        answer.getStyleClass().add(PlainKeys.YIELDS_WHILE_EMPTY);
        answer.setOnAction(event -> submit());
        UserAction.describe(answer, "Your prediction");
        ObservableValue<Boolean> isAsking = state.questionProperty().map(Optional::isPresent);
        Button submit = new UserAction("submit-prediction", "Answer, or go on to the next question", this::submit)
                .enabledWhen(state.hidesFutureProperty())
                .labelledButton("");
        submit.textProperty().bind(isAsking.map(asking -> asking ? "Answer" : "Go on"));
        submit.getStyleClass().add(Styles.ACCENT);
        Label score = new Label();
        score.setId("score");
        score.setMinWidth(Label.USE_PREF_SIZE);
        score.textProperty().bind(state.scoreProperty().map(now -> now.right() + " of " + now.asked() + " right"));
        node.getChildren()
                .addAll(
                        words,
                        answer,
                        submit,
                        new UserAction("give-up", "Show the answer", state::giveUp)
                                .enabledWhen(isAsking)
                                .labelledButton("Show me"),
                        score,
                        new UserAction(
                                        "stop-predicting",
                                        "Leave predict mode",
                                        () -> state.onProperty().set(false))
                                .icon(Feather.X)
                                .button());
        node.getStyleClass().add("predict");

        Stream.of(
                        node.sceneProperty(),
                        state.questionProperty(),
                        state.onProperty(),
                        state.hidesFutureProperty(),
                        explorer.player().playheadProperty().map(Optional::isPresent))
                .forEach(input -> input.subscribe(now -> refresh(explorer.player())));
        state.scoreProperty().subscribe((before, now) -> Platform.runLater(() -> refresh(explorer.player())));
    }

    Node node() {
        return node;
    }

    private void submit() {
        if (state.questionProperty().get().isEmpty()) {
            state.goToQuestion();
        } else if (!answer.getText().isBlank()) {
            state.answer(answer.getText());
            answer.selectAll();
        }
        answer.requestFocus();
    }

    private void refresh(Player player) {
        Optional<Question> question = state.questionProperty().get();
        prompt.setText(question.map(Question::prompt)
                .orElse(
                        player.playhead().isEmpty()
                                ? "Run a query, and you are asked for each of its steps."
                                : state.hidesFutureProperty().getValue()
                                        ? "Step on, or press Enter for the next question."
                                        : "Nothing more is asked in this trace. Run another query to go on."));
        answer.clear();
        answer.setPromptText(question.map(asked -> asked.form().hint()).orElse(""));
        if (state.hidesFutureProperty().getValue()) {
            answer.requestFocus();
        }
    }
}
