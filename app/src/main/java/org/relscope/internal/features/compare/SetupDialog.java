package org.relscope.internal.features.compare;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.document.Version;
import org.relscope.internal.measure.compare.Candidates;
import org.relscope.internal.measure.compare.Setup;
import org.relscope.internal.measure.compare.TimedTask;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/** Edits the rows of the comparison as lines of text, with a form that writes them, and chooses the tasks. */
final class SetupDialog {
    private static final int COLUMNS = 3;

    private final TextArea lines = Nodes.styled(new TextArea(), "mono");
    private final Label problem = Nodes.styled(Nodes.wrapping("setup-problem"), Styles.DANGER);
    private final GridPane form = new GridPane(8, 6);
    private final Map<String, ComboBox<String>> fields = new LinkedHashMap<>();
    private final Map<TimedTask, CheckBox> tasks = new EnumMap<>(TimedTask.class);
    private final ComboBox<StructureType> structure;
    private final Relation relation;

    private SetupDialog(CompareModel model) {
        model.suitWhatIsOpen();
        Version open = model.document().version();
        relation = open.relation();
        structure = Pickers.of(
                "setup-structure", "Structure", open.structures(), StructureType::title, StructureType::summary);
        lines.setId("setup-lines");
        lines.setAccessibleText("The set-ups, one on each line");
        lines.setPrefColumnCount(34);
        lines.setPrefRowCount(13);
        show(model.setupsProperty().get());
        for (TimedTask task : TimedTask.usualFor(relation)) {
            CheckBox box = new CheckBox(task.title());
            box.setId("task-" + task.key());
            box.setSelected(model.tasksProperty().get().contains(task));
            tasks.put(task, box);
        }
        structure.valueProperty().subscribe((before, type) -> showForm(Setup.of(StructureSpec.of(type))));
        structure.setValue(Catalogue.standardFor(relation));
    }

    static void show(CompareModel model, Dialogs dialogs) {
        SetupDialog editor = new SetupDialog(model);
        ButtonType measure = new ButtonType("Measure", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.dialog("Set-ups and tasks", editor.content(), measure, Dialogs.CANCEL);
        dialog.getDialogPane().lookupButton(measure).setId("measure-setups");
        Dialogs.insteadOfClosing(
                dialog,
                measure,
                () -> editor.attempt(() -> {
                    model.choose(
                            editor.lines.getText(),
                            editor.tasks.keySet().stream()
                                    .filter(task -> editor.tasks
                                            .getOrDefault(task, new CheckBox())
                                            .isSelected())
                                    .toList());
                    dialog.close();
                }));
        dialog.show();
    }

    private Node content() {
        VBox.setVgrow(lines, Priority.ALWAYS);
        VBox rows = new VBox(
                6,
                Nodes.bold("Set-ups, one on each line"),
                lines,
                Nodes.row(
                        6,
                        new UserAction(
                                        "all-setups",
                                        "List every structure with its defaults",
                                        () -> show(Setup.usualFor(relation)))
                                .labelledButton("Every structure"),
                        new UserAction("no-setups", "Empty the list", lines::clear).labelledButton("Clear")));
        // Room for the structure with the most parameters, so that the dialog keeps its size.
        form.setMinSize(430, 235);
        VBox adding = new VBox(
                6,
                Nodes.bold("Add a set-up"),
                Nodes.row(
                        6,
                        structure,
                        new UserAction("add-setup", "Add this set-up to the list", () -> attempt(this::add))
                                .icon(Feather.PLUS)
                                .labelledButton("Add")),
                form);
        GridPane boxes = new GridPane(18, 6);
        tasks.values()
                .forEach(box -> boxes.add(
                        box,
                        boxes.getChildren().size() / COLUMNS,
                        boxes.getChildren().size() % COLUMNS));
        problem.setMinHeight(36);
        problem.setPrefWidth(700);
        return new VBox(10, new HBox(20, rows, adding), Nodes.bold("Tasks to time"), boxes, problem);
    }

    private void show(List<Setup> setups) {
        lines.setText(setups.stream().map(setup -> setup.line() + "\n").collect(Collectors.joining()));
    }

    private void showForm(Setup usual) {
        form.getChildren().clear();
        fields.clear();
        for (String name : usual.names()) {
            ComboBox<String> field = new ComboBox<>(FXCollections.observableArrayList(Candidates.of(usual, name)));
            field.setId("setup-" + name);
            field.setEditable(true);
            field.setValue(usual.value(name));
            field.setPrefWidth(128);
            UserAction.describe(
                    field,
                    usual.type()
                            .parameter(name)
                            .map(Parameter::help)
                            .orElse(
                                    name.equals(Setup.METHOD)
                                            ? "how set operations are computed"
                                            : "all at once, or by inserting each pair"));
            form.addRow(fields.size() / 2, new Label(name), field);
            fields.put(name, field);
        }
        if (fields.isEmpty()) {
            form.addRow(0, Nodes.hint("This structure has no parameters."));
        }
    }

    private void add() {
        Setup setup = Setup.parse(structure.getValue().id()
                + fields.entrySet().stream()
                        .map(field -> " " + field.getKey() + "="
                                + field.getValue().getEditor().getText().strip())
                        .collect(Collectors.joining()));
        lines.appendText(
                (lines.getText().isEmpty() || lines.getText().endsWith("\n") ? "" : "\n") + setup.line() + "\n");
    }

    private void attempt(Runnable action) {
        try {
            problem.setText("");
            action.run();
        } catch (InputException wrong) {
            problem.setText(wrong.getMessage() + ".");
        }
    }
}
