package org.relscope.internal.features.practice;

import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.teach.exercise.Task;
import org.relscope.internal.teach.practice.Problem;

/** A table of every structure and kind of task. A cell says how it has gone, and sets a task of that kind. */
final class ProgressDialog {
    private ProgressDialog() {}

    static void show(PracticeModel model, Dialogs dialogs) {
        GridPane table = new GridPane(8, 5);
        ButtonType forget = new ButtonType("Start over…", ButtonBar.ButtonData.LEFT);
        Label summary = Nodes.bold(model.mastery().summary());
        summary.setId("mastered");
        Dialog<ButtonType> dialog = dialogs.dialog(
                "Progress",
                new VBox(
                        8,
                        summary,
                        Nodes.hint(
                                "Get " + Mastery.NEEDED
                                        + " in a row right at the first try, without help, to master a kind of task. Choose one to practise it."),
                        table),
                forget,
                Dialogs.CLOSE);
        List<StructureType> types = Mastery.structures();
        types.forEach(type -> table.add(new Label(type.title()), 0, types.indexOf(type) + 1));
        for (Task.Kind kind : Problem.KINDS) {
            int column = Problem.KINDS.indexOf(kind) + 1;
            table.add(Nodes.hint(kind.title()), column, 0);
            // They are the first rows, and share one cell.
            List<StructureType> sharing = types.stream()
                    .filter(type -> Problem.isOnDirectory(kind, type))
                    .toList();
            for (int row = 0; row < types.size(); row += row == 0 ? Math.max(1, sharing.size()) : 1) {
                boolean isShared = row < sharing.size();
                StructureType type = isShared && sharing.contains(model.type()) ? model.type() : types.get(row);
                Button cell =
                        cell(model.mastery().of(type, kind), (isShared ? "" : type.title() + ", ") + kind.title());
                cell.setOnAction(event -> {
                    dialog.close();
                    model.begin(type, kind);
                });
                if (type.equals(model.type()) && kind == model.attempt().kind()) {
                    dialog.setOnShown(event -> Platform.runLater(cell::requestFocus));
                }
                table.add(cell, column, row + 1, 1, isShared ? sharing.size() : 1);
            }
        }
        Dialogs.onChoice(
                dialog,
                forget,
                () -> dialogs.choose(
                        "Start over",
                        "Forget every task that has been tried or mastered?",
                        List.of(new Dialogs.Choice("Forget", model::forget))));
        dialog.show();
    }

    static Node dotsOf(Mastery.Standing standing) {
        Label dots = Nodes.styled(new Label(standing.dots()), "dots");
        dots.pseudoClassStateChanged(PseudoClass.getPseudoClass("mastered"), standing.isMastered());
        return dots;
    }

    private static Button cell(Mastery.Standing standing, String name) {
        String words = standing.isMastered()
                ? "mastered"
                : standing.tried() == 0 ? "not tried" : standing.solved() + " of " + standing.tried() + " solved";
        Button cell = Nodes.styled(new Button(words, dotsOf(standing)), "standing");
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        UserAction.describe(cell, name + ": " + words);
        return cell;
    }
}
