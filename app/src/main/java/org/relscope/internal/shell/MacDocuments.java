package org.relscope.internal.shell;

import com.sun.glass.ui.Application;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.relscope.internal.files.workspace.WorkspaceFile;

/** On macOS a file that is opened from the Finder comes as an event, which JavaFX gives only to its own toolkit. */
final class MacDocuments {
    private MacDocuments() {}

    /** A file that started the program is delivered now. */
    static void deliverTo(Consumer<String> opener) {
        Application toolkit = Application.GetApplication();
        Application.EventHandler standard = toolkit.getEventHandler();
        toolkit.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application source, long time, String[] files) {
                // Words of the command line arrive here too.
                Arrays.stream(files)
                        .filter(file -> file.endsWith("." + WorkspaceFile.EXTENSION))
                        .findFirst()
                        .ifPresent(file -> Platform.runLater(() -> opener.accept(file)));
            }

            @Override
            public void handleQuitAction(Application source, long time) {
                standard.handleQuitAction(source, time);
            }
        });
    }
}
