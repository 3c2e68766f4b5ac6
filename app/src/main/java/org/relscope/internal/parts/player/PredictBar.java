package org.relscope.internal.parts.player;

import atlantafx.base.theme.Styles;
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
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.teach.exercise.Question;

/** The question before the next step, the field for its answer, what is said of the last one, and the score. */
public final class PredictBar {
    private final PredictModel model;
    private final Label prompt = Nodes.wrapping("question");
    private final TextField answer = new TextField();
    private final HBox node = new HBox(8);

    private PredictBar(PredictModel model, Player player) {
        this.model = model;
        Label feedback = Nodes.wrapping("feedback");
        VBox words = new VBox(1, prompt, feedback);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        model.feedbackProperty().subscribe(said -> {
            feedback.setText(
                    said.map(PredictModel.Feedback::text).orElse("Answer by typing, or by clicking in a view."));
            for (PredictModel.Feedback.Kind kind : PredictModel.Feedback.Kind.values()) {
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
        ObservableValue<Boolean> isAsking = model.questionProperty().map(Optional::isPresent);
        Button submit = new UserAction("submit-prediction", "Answer, or go on to the next question", this::submit)
                .enabledWhen(model.hidesFutureProperty())
                .labelledButton("");
        submit.textProperty().bind(isAsking.map(asking -> asking ? "Answer" : "Go on"));
        submit.getStyleClass().add(Styles.ACCENT);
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
                        model.questionProperty(),
                        model.onProperty(),
                        model.hidesFutureProperty(),
                        player.playheadProperty().map(Optional::isPresent))
                .forEach(input -> input.subscribe(now -> refresh(player)));
        model.scoreProperty().subscribe((before, now) -> Platform.runLater(() -> refresh(player)));
    }

    /** It is made when predict mode is first switched on. */
    public static Node whenOn(PredictModel model, Player player) {
        return Nodes.whenNeeded(model.onProperty(), () -> new PredictBar(model, player).node);
    }

    private void submit() {
        if (model.questionProperty().get().isEmpty()) {
            model.goToQuestion();
        } else if (!answer.getText().isBlank()) {
            model.answer(answer.getText());
            answer.selectAll();
        }
        answer.requestFocus();
    }

    private void refresh(Player player) {
        Optional<Question> question = model.questionProperty().get();
        prompt.setText(question.map(Question::prompt)
                .orElse(
                        player.playhead().isEmpty()
                                ? "Run a query, and you are asked for each of its steps."
                                : model.hidesFutureProperty().getValue()
                                        ? "Step on, or press Enter for the next question."
                                        : "Nothing more is asked in this trace. Run another query to go on."));
        answer.clear();
        answer.setPromptText(question.map(asked -> asked.form().hint()).orElse(""));
        if (model.hidesFutureProperty().getValue()) {
            answer.requestFocus();
        }
    }
}
