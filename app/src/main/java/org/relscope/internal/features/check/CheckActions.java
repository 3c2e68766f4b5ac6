package org.relscope.internal.features.check;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.read.io.Input;

/** Opens the Check window, of which there is at most one. */
public final class CheckActions {
    public final UserAction show =
            new UserAction("check", "Check a dump…", this::window).key(KeyCode.J, KeyCombination.SHORTCUT_DOWN);

    private final Workbench workbench;
    private final Opener opener;
    private final Dialogs dialogs;
    private @Nullable CheckWindow window;

    public CheckActions(Workbench workbench, Opener opener, Dialogs dialogs) {
        this.workbench = workbench;
        this.opener = opener;
        this.dialogs = dialogs;
    }

    public void decodeAlone(Input dump) {
        window().decodeAlone(dump);
    }

    public Stage compare(String dump) {
        CheckWindow shown = window();
        shown.compare(dump);
        return shown.stage();
    }

    private CheckWindow window() {
        if (window == null || !window.stage().isShowing()) {
            window = new CheckWindow(workbench, dialogs, reading -> opener.open(progress -> reading, OpenOptions.NONE));
        }
        window.stage().requestFocus();
        return window;
    }
}
