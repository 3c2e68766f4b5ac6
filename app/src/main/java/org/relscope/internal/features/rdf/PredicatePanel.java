package org.relscope.internal.features.rdf;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.RdfGraph;
import org.relscope.internal.document.Version;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.CanvasSurface;
import org.relscope.internal.matrix.Thumbnail;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Panel;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.rdf.StoreKind;

/** The predicates of the open RDF data, each with its count, size and thumbnail.  */
final class PredicatePanel {
    private static final double WIDTH = 212;
    private static final double THUMBNAIL = 42;

    private final Document document;
    private final Theme theme;
    private final Panel panel = new Panel();
    private final ListView<RdfGraph.Entry> list = new ListView<>();
    private final ComboBox<StoreKind> kinds = Pickers.of(
            "store-kind", "The kind of store", List.of(StoreKind.values()), StoreKind::title, StoreKind::summary);
    private final Label summary = Nodes.hint("");
    private boolean isShowing;

    PredicatePanel(Document document, RdfModel model, Theme theme, RdfActions actions) {
        this.document = document;
        this.theme = theme;
        list.setId("predicates");
        list.setAccessibleText("The predicates");
        list.setFixedCellSize(THUMBNAIL + 8);
        list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, PlainKeys.KEEPS_KEYS);
        list.setCellFactory(view -> new EntryCell());
        list.getSelectionModel().selectedItemProperty().subscribe(entry -> {
            if (!isShowing && entry != null) {
                model.choose(entry.predicate());
            }
        });
        kinds.setMaxWidth(Double.MAX_VALUE);
        kinds.setOnAction(event -> {
            if (!isShowing) {
                model.rebuild(kinds.getValue());
            }
        });
        summary.setId("graph-summary");
        summary.setWrapText(true);
        summary.setMinHeight(Label.USE_PREF_SIZE);
        Button joins = actions.joins.accentButton("Patterns and joins");
        Button store = actions.storeEdits.labelledButton("Store the matrix's edits");
        Nodes.showWhile(store, store.disabledProperty().not());
        Button parameters = new UserAction(
                        "store-parameters",
                        "Build the tree of every predicate with the parameters of this one",
                        () -> model.rebuild(kinds.getValue()))
                .labelledButton("Use these parameters for all");
        Nodes.showWhile(parameters, document.versionProperty().map(RdfModel::hasOtherParameters));
        List.of(joins, store, parameters).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
        VBox head = new VBox(6, kinds, summary, joins, store, parameters);
        head.getStyleClass().add("graph-head");
        panel.addPage("Predicates", new BorderPane(list, head, null, null, null));
        panel.getStyleClass().add("side-panel");
        panel.setPrefWidth(WIDTH);

        document.versionProperty().map(Version::graph).subscribe(graph -> show());
        // A choice that failed or was cancelled must not stay in the controls.
        document.jobs().busyProperty().subscribe(busy -> {
            if (!busy) {
                show();
            }
        });
        theme.darkProperty().subscribe(list::refresh);
    }

    Node node() {
        return panel;
    }

    private void show() {
        isShowing = true;
        document.version()
                .graph()
                .ifPresentOrElse(
                        graph -> {
                            if (!list.getItems().equals(graph.entries())) {
                                list.getItems().setAll(graph.entries());
                                summary.setText(graph.store().summary().replaceAll("(?<=[0-9]) ", "\u00a0"));
                            }
                            graph.entries().stream()
                                    .filter(entry -> entry.predicate().equals(graph.predicate()))
                                    .forEach(list.getSelectionModel()::select);
                            kinds.setValue(graph.store().kind());
                        },
                        list.getItems()::clear);
        isShowing = false;
    }

    private final class EntryCell extends ListCell<RdfGraph.Entry> {
        private final Canvas canvas = new Canvas(THUMBNAIL, THUMBNAIL);
        private final CanvasSurface surface = new CanvasSurface(canvas.getGraphicsContext2D());
        private final Thumbnail thumbnail = new Thumbnail();

        @Override
        protected void updateItem(RdfGraph.Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            if (empty || entry == null) {
                setGraphic(null);
                setTooltip(null);
                return;
            }
            Box all = new Box(0, 0, THUMBNAIL, THUMBNAIL);
            surface.begin(1);
            surface.fill(all, theme.palette().paper());
            thumbnail.paint(
                    surface,
                    Picture.of(
                            entry.relation(),
                            entry.density(),
                            new Sketch(List.of(), entry.relation().bounds()),
                            theme.palette()),
                    all.grown(-1));
            Label title = new Label(entry.title());
            title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            VBox words = new VBox(
                    title,
                    Nodes.hint(Words.count(entry.relation().pairs(), "triple") + ", " + Words.bytes(entry.sizeBits())));
            words.setAlignment(Pos.CENTER_LEFT);
            HBox row = Nodes.row(7, canvas, words);
            setGraphic(row);
            UserAction.describe(this, entry.predicate());
        }
    }
}
