package org.relscope.internal.features.explore.details;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.document.Document;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.picture.Picture;

/** Shows the {@link Inspection} of the moment. */
public final class InspectorPage {
    private final Label title = new Label();
    private final GridPane facts = new GridPane(10, 3);
    private final StackPane bar = new StackPane();
    private final Label remark = Nodes.styled(Nodes.wrapping("inspector-remark"), "hint");
    private final ScrollPane node = new ScrollPane(new VBox(5, title, bar, facts, remark));
    private final List<Row> rows = new ArrayList<>();
    private @Nullable Inspection shown;

    private record Row(Label name, Label value) {}

    public InspectorPage(Document document, ObservableValue<Picture> pictures) {
        node.setId("inspector");
        node.setFitToWidth(true);
        node.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        node.getContent().getStyleClass().add("inspector");
        title.setId("inspector-title");
        title.setWrapText(true);
        title.getStyleClass().add(Styles.TEXT_BOLD);
        pictures.subscribe(picture -> show(Inspection.of(picture, document.version())));
    }

    public Node node() {
        return node;
    }

    private void show(Inspection inspection) {
        if (inspection.equals(shown)) {
            return;
        }
        // New labels must be styled, which is slow, so the rows are kept where they can be.
        if (shown == null
                || shown.facts().size() != inspection.facts().size()
                || shown.size().isPresent() != inspection.size().isPresent()) {
            makeRows(inspection);
        }
        shown = inspection;
        title.setText(inspection.title());
        remark.setText(inspection.remark());
        bar.getChildren().setAll(inspection.size().map(SizeBar::of).stream().toList());
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).name().setText(inspection.facts().get(row).name());
            rows.get(row).value().setText(inspection.facts().get(row).value());
        }
    }

    private void makeRows(Inspection inspection) {
        facts.getChildren().clear();
        rows.clear();
        for (int row = 0; row < inspection.facts().size(); row++) {
            Label name = Nodes.hint("");
            if (inspection.size().isPresent() && row < SizeBar.PARTS) {
                name.setGraphic(SizeBar.swatch(row));
            }
            name.setMinWidth(Label.USE_PREF_SIZE);
            GridPane.setValignment(name, VPos.TOP);
            Label value = new Label();
            value.setWrapText(true);
            value.setMinHeight(Label.USE_PREF_SIZE);
            facts.addRow(row, name, value);
            rows.add(new Row(name, value));
        }
    }
}
