package org.relscope.internal.parts.windows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for a file. */
public interface FilePicker {
    /** The extension has no dot. */
    record Kind(String title, String extension) {}

    Optional<Path> toOpen(Window owner, String title);

    /** The path has the extension of one of the kinds. */
    Optional<Path> toSave(Window owner, String title, String baseName, List<Kind> kinds);
}
