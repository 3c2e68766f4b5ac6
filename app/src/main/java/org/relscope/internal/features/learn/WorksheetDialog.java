package org.relscope.internal.features.learn;

import java.nio.file.Files;
import java.util.List;
import java.util.function.LongFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.NumbersForm;
import org.relscope.internal.parts.controls.Pickers;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FilePicker;
import org.relscope.internal.teach.exercise.SheetFiles;
import org.relscope.internal.teach.exercise.SheetFormat;
import org.relscope.internal.teach.exercise.Worksheet;

/** Asks for the seeds of worksheets on the open structure, and for their file. */
final class WorksheetDialog {
    private WorksheetDialog() {}

    static void show(Document document, Dialogs dialogs) {
        Version open = document.version();
        NumbersForm form = new NumbersForm(
                NumbersForm.atLeast(0, "seed", "First seed", 1),
                Parameter.number("count", "Variants", 1, SheetFiles.MOST_SHEETS, "1"));
        SubjectKind subject = open.spec().type().subject();
        String noun = subject == SubjectKind.RELATION ? "matrix" : subject.noun();
        CheckBox keeps = new CheckBox("Set the first task on the open " + noun + " itself");
        keeps.setId("keep-matrix");
        keeps.setDisable(Worksheet.whyNotKept(open.relation(), open.spec()).isPresent());
        ComboBox<SheetFormat> formats =
                Pickers.plain("sheet-format", "The format", List.of(SheetFormat.values()), SheetFormat::title);
        formats.getSelectionModel().selectFirst();
        Label result = Dialogs.paragraph("");
        result.textProperty().bind(formats.valueProperty().map(WorksheetDialog::resultOf));
        Label summary =
                Dialogs.paragraph("Four tasks on the " + open.spec().title() + ": write the arrays, decode arrays, "
                        + (subject == SubjectKind.RELATION ? "trace a query" : "answer access, rank and select")
                        + ", and apply an update. Each seed gives another variant of the open " + noun + ".");
        dialogs.ask(
                "Make worksheets",
                form,
                new VBox(10, summary, form.node(), formats, Nodes.styled(result, "hint"), keeps),
                numbers -> {
                    SheetFormat format = formats.getValue();
                    dialogs.chooseFileToSave(
                                    "Save the worksheets",
                                    format == SheetFormat.MOODLE ? "bank" : "worksheet",
                                    List.of(new FilePicker.Kind(format.title(), format.extension())))
                            .map(file -> new SheetFiles(file, format, numbers.get(0), numbers.get(1)))
                            .ifPresent(files ->
                                    confirm(dialogs, files, () -> write(document, open, files, keeps.isSelected())));
                });
    }

    /** Each is one line long, so that the dialog keeps its size. */
    private static String resultOf(SheetFormat format) {
        return switch (format) {
            case HTML, LATEX -> "Each sheet is a file, with its key in another beside it.";
            case PAGE -> "One file has all variants, and works offline on any device.";
            case MOODLE -> "One file has all variants. Import it as Moodle XML.";
        };
    }

    /** The file dialog has asked only about the name that was typed. */
    private static void confirm(Dialogs dialogs, SheetFiles files, Runnable write) {
        files.all().stream()
                .filter(each -> !each.equals(files.file()) && Files.exists(each))
                .findFirst()
                .ifPresentOrElse(
                        taken -> dialogs.choose(
                                "Replace worksheets",
                                taken + " exists already.",
                                List.of(new Dialogs.Choice("Replace", write))),
                        write);
    }

    private static void write(Document document, Version open, SheetFiles files, boolean keepsMatrix) {
        document.jobs().submit(JobQueue.Kind.KEPT, () -> progress -> {
            LongFunction<Worksheet> sheets = seed -> {
                progress.report("Writing worksheets", seed - files.firstSeed(), files.count());
                return Worksheet.of(open.relation(), open.spec(), seed, keepsMatrix);
            };
            StringBuilder written = new StringBuilder();
            String kept = document.inputs().keepDuring(files.all(), () -> written.append(files.write(sheets)));
            return () -> document.notices().tell("Wrote " + written + "." + kept);
        });
    }
}
