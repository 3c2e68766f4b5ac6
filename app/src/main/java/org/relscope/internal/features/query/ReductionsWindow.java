package org.relscope.internal.features.query;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.relscope.internal.charts.ReductionMap;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.document.Document;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.parts.canvas.ChartPane;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.player.SideModel;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.SideWindow;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.structures.catalogue.Catalogue;

/** The map of reductions of the open structure. It lights the route of the chosen operation, and a click chooses another. */
final class ReductionsWindow {
    private ReductionsWindow() {}

    static Stage open(QueryModel model, Document document, Dialogs dialogs) {
        Theme theme = dialogs.theme();
        CheckBox theorem = new CheckBox("Show all reductions of theorem 1");
        theorem.setId("theorem");
        ComboBox<StructureType> types = Pickers.of(
                "mapped-structure", "Structure", Catalogue.ofRelations(), StructureType::title, StructureType::summary);
        ObservableValue<StructureType> open = document.versionProperty()
                .map(version -> version.instance().isOfSequences()
                        ? Catalogue.standard()
                        : version.spec().type());
        ChartPane map = new ChartPane(
                () -> new ReductionMap(
                        types.getValue(), model.operationProperty().get(), theorem.isSelected()),
                theme);
        map.setId("reductions");
        map.setOnMouseClicked(
                event -> ReductionMap.operationAt(new Size(map.getWidth(), map.getHeight()), event.getX(), event.getY())
                        .ifPresent(model.operationProperty()::set));
        SideModel<Void> frame = new SideModel<>(document);
        frame.whileOpen(Subscription.combine(
                open.subscribe(type -> types.setValue(type)),
                model.operationProperty().subscribe(chosen -> map.requestLayout()),
                theme.darkProperty().subscribe(dark -> map.requestLayout())));
        types.valueProperty().subscribe(type -> map.requestLayout());
        theorem.selectedProperty().subscribe(shown -> map.requestLayout());
        BorderPane content = new BorderPane(map);
        content.setTop(new ToolBar(types, theorem));
        return SideWindow.open(
                dialogs,
                "Reductions",
                content,
                frame,
                model.operationProperty()
                        .map(chosen -> chosen.word() + ": " + chosen.summary() + ". Click an operation to choose it."));
    }
}
