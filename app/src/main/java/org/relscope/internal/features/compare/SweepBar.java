package org.relscope.internal.features.compare;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.relscope.internal.measure.compare.Sweep;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;

/** Chooses what is swept, and over which values. */
final class SweepBar {
    private static final String NOTHING = "";

    private final CompareModel model;
    private final ComboBox<String> names =
            Pickers.plain("sweep", "What to sweep", List.of(NOTHING), name -> name.isEmpty() ? "nothing" : name);
    private final TextField values = new TextField();
    private boolean isFollowing;

    SweepBar(CompareModel model) {
        this.model = model;
        names.setStyle("-fx-pref-width: 9.5em;");
        names.setVisibleRowCount(20);

        model.setupsProperty().subscribe(setups -> follow(Sweep.namesFor(setups)));
        names.valueProperty().subscribe((before, name) -> {
            if (!isFollowing && name != null) {
                values.setText(name.isEmpty() ? "" : model.suggestedValues(name));
                model.sweep(name, values.getText());
            }
        });
        values.setId("sweep-values");
        values.setPrefColumnCount(15);
        values.setOnAction(event -> model.sweep(names.getValue(), values.getText()));
        UserAction.describe(
                values, "The values, with commas between them; Enter measures. Write one k for each level as 4:4:2");
        Nodes.showWhile(
                values, names.valueProperty().map(name -> !name.isEmpty()).orElse(false));
    }

    Node node() {
        return Nodes.row(6, Nodes.hint("Sweep"), names, values);
    }

    private void follow(List<String> offered) {
        List<String> items = Stream.concat(Stream.of(NOTHING), offered.stream()).toList();
        isFollowing = true;
        if (!items.equals(names.getItems())) {
            names.getItems().setAll(items);
        }
        names.setValue(model.sweep().map(Sweep::name).orElse(NOTHING));
        isFollowing = false;
    }
}
