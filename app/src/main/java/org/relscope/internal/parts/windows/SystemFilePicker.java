package org.relscope.internal.parts.windows;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.OutputFile;

/** The system's own file dialogs, which start in the folder that was used last. */
public final class SystemFilePicker implements FilePicker {
    private @Nullable File lastFolder;

    @Override
    public Optional<Path> toOpen(Window owner, String title) {
        return remember(chooser(title).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(Window owner, String title, String baseName, List<Kind> kinds) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(baseName + "." + kinds.get(0).extension());
        kinds.forEach(kind -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.title() + " (." + kind.extension() + ")", "*." + kind.extension())));
        Optional<Path> chosen = remember(chooser.showSaveDialog(owner));
        // GTK adds no extension to a name that is typed without one.
        String extension = kinds.get(
                        Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())))
                .extension();
        return chosen.flatMap(file -> {
            // One kind's extension may end in another's, as .grid.csv does, and then the chosen kind decides.
            String name = String.valueOf(file.getFileName());
            if (extension.endsWith("." + OutputFile.extension(file))
                    && !name.toLowerCase(Locale.ROOT).endsWith("." + extension)) {
                return complete(
                        owner, title, file.resolveSibling(name.substring(0, name.lastIndexOf('.'))), extension, kinds);
            }
            if (kinds.stream().anyMatch(kind -> kind.extension().equals(OutputFile.extension(file)))) {
                return Optional.of(file);
            }
            return complete(owner, title, file, extension, kinds);
        });
    }

    private Optional<Path> complete(Window owner, String title, Path file, String extension, List<Kind> kinds) {
        Path completed = file.resolveSibling(file.getFileName() + "." + extension);
        // The dialog has not asked about replacing a file of the completed name, so it is shown again with that
        // name.
        return Files.exists(completed)
                ? toSave(owner, title, String.valueOf(file.getFileName()), kinds)
                : Optional.of(completed);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder != null && lastFolder.isDirectory() ? lastFolder : null);
        return chooser;
    }

    private Optional<Path> remember(@Nullable File file) {
        if (file != null) {
            lastFolder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
