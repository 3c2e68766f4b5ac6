package org.relscope.internal.features.learn;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;

/** The text of a lesson's page, and the buttons that turn it.  */
final class LessonPanel {
    private static final double WIDTH = 276;
    private static final Pattern EMPHASIS = Pattern.compile("\\*\\*(.+?)\\*\\*|`(.+?)`");

    private final Panel panel = new Panel();
    private final VBox text = new VBox(9);
    private final ScrollPane scroller = new ScrollPane(text);
    private final Label counter = Nodes.hint("");
    private final Button next;

    /** {@code place} the lessons's, for as long as this panel's window shows. */
    LessonPanel(ObservableValue<Optional<LessonModel.Place>> place, LearnActions actions) {
        text.getStyleClass().add("lesson");
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        counter.setId("page-counter");
        next = actions.nextPage.accentButton("Next");
        HBox buttons =
                new HBox(6, actions.previousPage.labelledButton("Back"), Nodes.spacer(), counter, Nodes.spacer(), next);
        buttons.getStyleClass().add("lesson-buttons");
        panel.setBottom(buttons);
        panel.addTools(actions.reloadPage.button(), actions.closeLesson.button());
        panel.getStyleClass().add("side-panel");
        panel.setPrefWidth(WIDTH);

        place.subscribe(now -> now.ifPresent(this::show));
    }

    Node node() {
        return panel;
    }

    private void show(LessonModel.Place place) {
        panel.showOnly(place.lesson().title(), scroller);
        Label title = new Label(place.page().title());
        title.setId("page-title");
        title.setWrapText(true);
        title.setMinHeight(Label.USE_PREF_SIZE);
        text.getChildren().setAll(title);
        place.page().paragraphs().forEach(paragraph -> text.getChildren().add(flowOf(paragraph)));
        scroller.setVvalue(0);
        counter.setText((place.index() + 1) + " / " + place.lesson().pages().size());
        next.setText(!place.isLast() ? "Next" : place.sequel().isPresent() ? "Next lesson" : "Finish");
    }

    private static TextFlow flowOf(String paragraph) {
        TextFlow flow = new TextFlow();
        Matcher marked = EMPHASIS.matcher(paragraph);
        int done = 0;
        while (marked.find()) {
            boolean isBold = marked.group(1) != null;
            flow.getChildren()
                    .addAll(
                            run(paragraph.substring(done, marked.start()), "plain"),
                            run(marked.group(isBold ? 1 : 2), isBold ? "strong" : "code"));
            done = marked.end();
        }
        flow.getChildren().add(run(paragraph.substring(done), "plain"));
        flow.setLineSpacing(2);
        return flow;
    }

    private static Text run(String words, String style) {
        Text run = new Text(words);
        run.getStyleClass().addAll("run", style);
        return run;
    }
}
