package org.relscope.internal.features.export;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.Version;
import org.relscope.internal.document.jobs.JobQueue;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.figure.Figure;
import org.relscope.internal.figure.Storyboard;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** Opens the export dialog for a window. */
public record ExportActions(Dialogs dialogs, Document document) implements FigureExporter {
    @Override
    public UserAction action(Supplier<Optional<Storyboard>> board, String baseName, Notices notices) {
        return action(
                "export-steps",
                () -> board.get()
                        .ifPresent(shown -> show(shown, Figure.Part.ALL, Optional.empty(), baseName, notices)));
    }

    /** For the main window. It starts on the view that fills the window, if one does, and on the cells in view. */
    public UserAction action(
            Workbench workbench, Supplier<Optional<String>> enlarged, Supplier<Optional<Region>> inView) {
        return action("export", () -> {
            workbench.player().pause();
            Picture picture = workbench
                    .picture(dialogs.theme().palette())
                    .pointing(workbench.selectionProperty().get(), Optional.empty());
            Figure.Part part = Arrays.stream(Figure.Part.values())
                    .filter(each -> each.name().equalsIgnoreCase(enlarged.get().orElse("")))
                    .findFirst()
                    .orElse(Figure.Part.ALL);
            Version open = workbench.version();
            show(
                    Storyboard.of(open.spec().title(), picture),
                    part,
                    inView.get(),
                    open.baseName(),
                    workbench.document().notices());
        });
    }

    private static UserAction action(String id, Runnable export) {
        return new UserAction(id, "Export a figure or the steps…", export)
                .icon(Feather.DOWNLOAD)
                .key(KeyCode.E, KeyCombination.SHORTCUT_DOWN);
    }

    private void show(Storyboard board, Figure.Part part, Optional<Region> inView, String baseName, Notices notices) {
        new ExportDialog(
                        new ExportModel(new JobQueue(document.jobs().scheduler()), document.inputs()),
                        board,
                        part,
                        dialogs.theme().palette(),
                        inView)
                .show(dialogs, baseName, notices::tell);
    }
}
