package org.relscope.internal.features.files;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.parts.canvas.ChartPane;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Shows a file's first lines beside the matrix that they are read as or, if two readings are close, beside both. */
final class ImportDialog {
    private static final int PAIRS_SHOWN = 40;
    private static final double PANEL_WIDTH = 270;
    private static final double PANEL_HEIGHT = 250;

    private final ImportModel model;
    private final Dialogs dialogs;
    private final GridPane panels = new GridPane(12, 6);

    ImportDialog(ImportModel model, Dialogs dialogs) {
        this.model = model;
        this.dialogs = dialogs;
    }

    void show() {
        for (int column = 0; column < 3; column++) {
            ColumnConstraints third = new ColumnConstraints();
            third.setPercentWidth(100.0 / 3);
            panels.getColumnConstraints().add(third);
        }
        panels.setPrefSize(3 * PANEL_WIDTH + 24, PANEL_HEIGHT + 26);
        VBox.setVgrow(panels, Priority.ALWAYS);
        model.outcomeProperty().subscribe(this::lay);
        ButtonType open = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.dialog(
                "Import " + model.name(),
                new VBox(14, new ImportChoices(model).node(), panels, summary()),
                open,
                Dialogs.CANCEL);
        dialog.setResizable(true);
        dialog.getDialogPane()
                .lookupButton(open)
                .disableProperty()
                .bind(model.chosenProperty().map(Optional::isEmpty));
        dialog.setOnHidden(event -> model.jobs().cancel());
        Dialogs.onChoice(dialog, open, model::accept);
        dialog.show();
    }

    private Node summary() {
        Label summary = Nodes.wrapping("import-summary");
        model.jobs().notices().currentProperty().map(Optional::orElseThrow).subscribe(notice -> {
            summary.setText(notice.text());
            summary.getStyleClass().remove(Styles.DANGER);
            summary.getStyleClass().addAll(notice.isError() ? List.of(Styles.DANGER) : List.of());
        });
        ScrollPane scrolling = new ScrollPane(summary);
        scrolling.setFitToWidth(true);
        scrolling.setFocusTraversable(false);
        scrolling.setPrefViewportWidth(3 * PANEL_WIDTH);
        scrolling.setStyle("-fx-pref-height: 6em; -fx-min-height: 6em;");
        return scrolling;
    }

    private void lay(ImportModel.Outcome outcome) {
        panels.getChildren().clear();
        add(0, Nodes.hint("The file begins"), listing("import-lines", "The first lines of the file", outcome.lines()));
        if (outcome.problem().isEmpty() && !outcome.ways().isEmpty()) {
            ImportModel.Way way = outcome.ways().get(0);
            Label title = Nodes.hint("Read as: " + way.title());
            title.setId("import-read-as");
            add(1, title, pictureOf(way));
            Relation relation = way.result().orElseThrow().reading().relation();
            Sequences.declaredIn(relation)
                    .ifPresentOrElse(
                            sequence -> add(
                                    2,
                                    Nodes.hint("Its alphabet begins"),
                                    listing(
                                            "import-rows",
                                            "The first symbols of the alphabet",
                                            firstSymbols(sequence.alphabet()))),
                            () -> add(
                                    2,
                                    Nodes.hint("Its first pairs, as row → column"),
                                    listing("import-rows", "The first pairs", firstPairs(relation))));
            return;
        }
        ToggleGroup group = new ToggleGroup();
        for (int index = 0; index < outcome.ways().size(); index++) {
            ImportModel.Way way = outcome.ways().get(index);
            RadioButton choice = new RadioButton(way.title());
            choice.setId("import-way-" + index);
            choice.setMnemonicParsing(false);
            choice.setToggleGroup(group);
            choice.selectedProperty().subscribe((before, isSelected) -> {
                if (isSelected) {
                    model.choose(way);
                }
            });
            Node picture = pictureOf(way);
            VBox card = way.result().isEmpty() ? new VBox(picture) : new VBox(4, picture, Nodes.hint(way.summary()));
            VBox.setVgrow(picture, Priority.ALWAYS);
            card.setOnMouseClicked(event -> choice.setSelected(true));
            add(index + 1, choice, card);
        }
    }

    private void add(int column, Node heading, Node body) {
        panels.addColumn(column, heading, body);
        GridPane.setVgrow(body, Priority.ALWAYS);
    }

    private Node pictureOf(ImportModel.Way way) {
        Node content = way.result()
                .<Node>map(result -> new ChartPane(result::picture, dialogs.theme()))
                .orElseGet(() -> Nodes.styled(Dialogs.paragraph(way.summary()), "hint"));
        StackPane frame = new StackPane(content);
        frame.setStyle("-fx-border-color: -color-border-default; -fx-border-radius: 4; -fx-padding: 4;");
        return frame;
    }

    private static TextArea listing(String id, String description, List<String> lines) {
        TextArea area = new TextArea(String.join("\n", lines));
        area.setId(id);
        area.setAccessibleText(description);
        area.setEditable(false);
        area.setFocusTraversable(false);
        return Nodes.styled(area, "mono");
    }

    private static List<String> firstSymbols(Alphabet alphabet) {
        return IntStream.range(0, Math.min(PAIRS_SHOWN, alphabet.size()))
                .mapToObj(alphabet::label)
                .toList();
    }

    private static List<String> firstPairs(Relation relation) {
        List<String> pairs = new ArrayList<>();
        for (long first = 0; first < relation.rows() && pairs.size() < PAIRS_SHOWN; first = 2 * first + 1) {
            relation.forEachIn(new Region(first, 2 * first, 0, relation.columns() - 1L), (row, column) -> {
                if (pairs.size() < PAIRS_SHOWN) {
                    pairs.add(named(row, relation.rowLabels()) + " → " + named(column, relation.columnLabels()));
                }
            });
        }
        return pairs;
    }

    private static String named(int index, Labels labels) {
        return index + labels.nameOf(index).map(name -> " " + Words.quote(name)).orElse("");
    }
}
