package org.relscope.internal.parts.windows;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.parts.controls.Drops;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;

/** The ways to give a side window what it judges: a file dialog, the clipboard, and a drop. */
public record InputTools(Consumer<Path> file, Consumer<String> text) {
    /** Installs the keys and the drop, and returns the buttons. The noun is such as "dump". */
    public List<Node> install(Scene scene, Dialogs dialogs, String noun) {
        UserAction open = new UserAction(
                        "open-" + noun,
                        "Open a " + noun + ", and read it again whenever it changes",
                        () -> dialogs.chooseFileToOpen("Open a " + noun).ifPresent(file))
                .icon(Feather.FOLDER)
                .key(KeyCode.O, KeyCombination.SHORTCUT_DOWN);
        UserAction paste = new UserAction(
                        "paste-" + noun, "Paste a " + noun, () -> take(Clipboard.getSystemClipboard()))
                .icon(Feather.CLIPBOARD)
                .key(KeyCode.V, KeyCombination.SHORTCUT_DOWN);
        PlainKeys.install(scene, List.of(open, paste));
        Drops.accept(scene, this::take);
        return List.of(open.labelledButton("Open a " + noun), paste.labelledButton("Paste"));
    }

    /** Says whether there was a file or a text. */
    public boolean take(Clipboard content) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            file.accept(content.getFiles().get(0).toPath());
        } else if (content.hasString()) {
            text.accept(content.getString());
        }
        return content.hasFiles() || content.hasString();
    }
}
