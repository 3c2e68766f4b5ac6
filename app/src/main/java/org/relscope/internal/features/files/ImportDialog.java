package org.relscope.internal.features.files;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.relscope.internal.formats.Format;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.WorkSlot;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Shows a file's first lines beside the first rows that they are read as, and lets the user choose another format. */
final class ImportDialog {
    private static final int LINES_SHOWN = 40;

    private ImportDialog() {}

    static void show(ImportModel model, Dialogs dialogs) {
        ComboBox<Format> formats = Pickers.plain(
                "import-format",
                "The file's format",
                Arrays.stream(Format.values()).filter(format -> !format.isRdf()).toList(),
                format ->
                        format.title() + (model.request().detected().equals(Optional.of(format)) ? " (detected)" : ""));
        formats.setPromptText("Choose a format");
        model.formatProperty().get().ifPresent(formats::setValue);
        formats.valueProperty()
                .subscribe((before, format) -> model.formatProperty().set(Optional.of(format)));
        Label summary = Dialogs.paragraph("");
        summary.setId("import-summary");
        summary.setAlignment(Pos.TOP_LEFT);
        summary.setPrefSize(620, 84);
        model.jobs().notices().currentProperty().map(Optional::orElseThrow).subscribe(notice -> {
            summary.setText(notice.text());
            summary.getStyleClass().remove(Styles.DANGER);
            summary.getStyleClass().addAll(notice.isError() ? List.of(Styles.DANGER) : List.of());
        });
        TextArea rows = listing("import-rows", "The first pairs");
        rows.textProperty()
                .bind(model.readingProperty()
                        .map(reading ->
                                reading.map(read -> firstPairs(read.relation())).orElse("")));
        TextArea lines = listing("import-lines", "The first lines of the file");
        lines.setText(String.join("\n", model.request().input().firstLines(LINES_SHOWN)));
        GridPane preview = new GridPane(10, 4);
        preview.addRow(0, Nodes.hint("The file begins"), Nodes.hint("Its first pairs, as row → column"));
        preview.addRow(1, lines, rows);
        HBox choice = Nodes.row(8, new Label("Read as"), formats, WorkSlot.of(model.jobs(), new Pane()));
        ButtonType open = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.dialog(
                "Import " + model.request().input().name(),
                new VBox(10, choice, preview, summary),
                open,
                ButtonType.CANCEL);
        dialog.getDialogPane()
                .lookupButton(open)
                .disableProperty()
                .bind(model.readingProperty().map(Optional::isEmpty));
        dialog.setOnHidden(event -> model.jobs().cancel());
        Dialogs.onChoice(dialog, open, model::accept);
        dialog.show();
    }

    private static TextArea listing(String id, String description) {
        TextArea area = new TextArea();
        area.setId(id);
        area.setAccessibleText(description);
        area.setEditable(false);
        area.setFocusTraversable(false);
        area.setPrefSize(340, 220);
        area.getStyleClass().add("mono");
        return area;
    }

    private static String firstPairs(Relation relation) {
        List<String> pairs = new ArrayList<>();
        for (long first = 0; first < relation.rows() && pairs.size() < LINES_SHOWN; first = 2 * first + 1) {
            relation.forEachIn(new Region(first, 2 * first, 0, relation.columns() - 1L), (row, column) -> {
                if (pairs.size() < LINES_SHOWN) {
                    pairs.add(named(row, relation.rowLabels()) + " → " + named(column, relation.columnLabels()));
                }
            });
        }
        return String.join("\n", pairs);
    }

    private static String named(int index, Labels labels) {
        return index + labels.nameOf(index).map(name -> " " + Words.quote(name)).orElse("");
    }
}
