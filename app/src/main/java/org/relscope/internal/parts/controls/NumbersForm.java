package org.relscope.internal.parts.controls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.relscope.internal.core.structure.Parameter;

/** Fields for whole numbers, which say what is wrong with them. */
public final class NumbersForm {
    private final GridPane grid = new GridPane(10, 8);
    private final Map<Parameter, TextField> fields = new LinkedHashMap<>();

    /** Each parameter's help is its field's label. */
    public NumbersForm(Parameter... parameters) {
        for (Parameter parameter : parameters) {
            TextField field = new TextField(parameter.fallback());
            field.setId("new-" + parameter.name());
            fields.put(parameter, field);
            grid.addRow(grid.getRowCount(), new Label(parameter.help()), field);
        }
    }

    public static Parameter atLeast(int least, String name, String label, int fallback) {
        return Parameter.number(name, label, least, 999_999_999, Integer.toString(fallback));
    }

    public Node node() {
        return grid;
    }

    public void takeFocus() {
        fields.values().iterator().next().requestFocus();
    }

    /** In the order of the parameters; throws {@link InputException} for one that is out of range. */
    public List<Integer> values() {
        return fields.entrySet().stream()
                .map(entry -> entry.getKey().parse(entry.getValue().getText()).get(0))
                .toList();
    }
}
