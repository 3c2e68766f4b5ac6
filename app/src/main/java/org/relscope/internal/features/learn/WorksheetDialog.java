package org.relscope.internal.features.learn;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.JobQueue;
import org.relscope.internal.document.Version;
import org.relscope.internal.exercise.SheetWriter;
import org.relscope.internal.exercise.Worksheet;
import org.relscope.internal.parts.controls.NumbersForm;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.structure.Parameter;

/** Asks for the seeds of worksheets on the open structure, and for their file. */
final class WorksheetDialog {
    private WorksheetDialog() {}

    static void show(Document document, Dialogs dialogs) {
        Version open = document.version();
        NumbersForm form = new NumbersForm(
                NumbersForm.atLeast(0, "seed", "First seed", 1),
                Parameter.number("count", "Variants", 1, SheetWriter.MOST_SHEETS, "1"));
        CheckBox keeps = new CheckBox("Set the first task on the open matrix itself");
        keeps.setId("keep-matrix");
        keeps.setDisable(!Worksheet.canKeep(open.relation()));
        ComboBox<FilePicker.Kind> kinds = Pickers.plain(
                "sheet-format",
                "The format",
                List.of(
                        new FilePicker.Kind("HTML, to print from a browser", "html"),
                        new FilePicker.Kind("LaTeX", "tex")),
                FilePicker.Kind::title);
        kinds.getSelectionModel().selectFirst();
        Label summary = Dialogs.paragraph(
                "Four tasks on the " + open.spec().title()
                        + ": write the arrays, decode arrays, trace a query, and apply an update. Each seed gives another variant of the open matrix, and each sheet has its key in a file beside it.");
        dialogs.ask(
                "Make worksheets",
                form,
                new VBox(10, summary, form.node(), kinds, keeps),
                numbers -> dialogs.chooseFileToSave("Save the worksheets", "worksheet", List.of(kinds.getValue()))
                        .ifPresent(file -> {
                            Runnable write = () -> write(
                                    document.jobs(), open, numbers.get(0), numbers.get(1), keeps.isSelected(), file);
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

    private static void write(JobQueue jobs, Version open, long firstSeed, int count, boolean keepsMatrix, Path file) {
        jobs.submit(JobQueue.Kind.KEPT, () -> progress -> {
            String written = SheetWriter.write(
                    seed -> {
                        progress.report("Writing worksheets", seed - firstSeed, count);
                        return Worksheet.of(open.relation(), open.spec(), seed, keepsMatrix);
                    },
                    firstSeed,
                    count,
                    file);
            return () -> jobs.notices().tell("Wrote " + written + ".");
        });
    }
}
