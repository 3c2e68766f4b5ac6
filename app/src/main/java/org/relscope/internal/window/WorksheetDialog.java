package org.relscope.internal.window;

import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.relscope.internal.exercise.SheetWriter;
import org.relscope.internal.exercise.Worksheet;
import org.relscope.internal.explorer.Explorer;
import org.relscope.internal.explorer.Saver;
import org.relscope.internal.structure.Parameter;

/** Asks for the seeds of worksheets on the open structure, and for their file. */
final class WorksheetDialog {
    private WorksheetDialog() {}

    static void show(Explorer explorer, Saver saver, Dialogs dialogs) {
        NumbersForm form = new NumbersForm(
                Parameter.number("seed", "First seed", 0, Dialogs.LARGEST_NUMBER, "1"),
                Parameter.number("count", "Variants", 1, SheetWriter.MOST_SHEETS, "1"));
        CheckBox keeps = new CheckBox("Set the first task on the open matrix itself");
        keeps.setId("keep-matrix");
        keeps.setDisable(!Worksheet.canKeep(explorer.document().relation()));
        ComboBox<FilePicker.Kind> kinds = Pickers.plain(
                "sheet-format",
                "The format",
                List.of(
                        new FilePicker.Kind("HTML, to print from a browser", "html"),
                        new FilePicker.Kind("LaTeX", "tex")),
                FilePicker.Kind::title);
        kinds.getSelectionModel().selectFirst();
        Label summary = Dialogs.paragraph(
                "Four tasks on the " + explorer.spec().title()
                        + ": write the arrays, decode arrays, trace a query, and apply an update. Each seed gives another variant of the open matrix, and each sheet has its key in a file beside it.");
        dialogs.ask(
                "Make worksheets",
                form,
                new VBox(10, summary, form.node(), kinds, keeps),
                numbers -> dialogs.chooseFileToSave("Save the worksheets", "worksheet", List.of(kinds.getValue()))
                        .ifPresent(file -> {
                            Runnable write = () ->
                                    saver.writeWorksheets(numbers.get(0), numbers.get(1), keeps.isSelected(), file);
                            // The file dialog has asked only about the name that was typed.
                            SheetWriter.filesOf(numbers.get(0), numbers.get(1), file).stream()
                                    .filter(each -> !each.equals(file) && Files.exists(each))
                                    .findFirst()
                                    .ifPresentOrElse(
                                            taken -> dialogs.choose(
                                                    "Replace worksheets",
                                                    taken + " exists already.",
                                                    List.of(new Dialogs.Choice("Replace", write))),
                                            write);
                        }));
    }
}
