package org.relscope.internal.features.beside;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.FigureExporter;
import org.relscope.internal.structures.catalogue.Catalogue;

/** Opens the side-by-side window, of which there is at most one, and keeps it in workspaces. */
public final class BesideActions {
    private static final String STRUCTURE = "beside";
    private static final String PLACE = "beside-at";
    private static final Pattern TWO_NUMBERS = Pattern.compile("([0-9]{1,9}) (-?[0-9]{1,9})");

    public final UserAction show = new UserAction("beside", "Two structures side by side…", this::showOrRaise)
            .key(KeyCode.U, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_DOWN);

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final FigureExporter exporter;
    private final Runnable save;
    private Optional<Shown> shown = Optional.empty();

    private record Shown(BesideModel model, Stage stage) {}

    public BesideActions(Workbench workbench, Dialogs dialogs, FigureExporter exporter, Runnable save) {
        this.save = save;
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.exporter = exporter;
    }

    /** Starts at the main window's step.  */
    public Stage open(StructureSpec second) {
        return open(second, List.of(workbench.player().index(), 0));
    }

    public Map<String, String> capture() {
        return showing()
                .map(Shown::model)
                .map(model -> Map.of(
                        STRUCTURE,
                        model.secondProperty().get().line(),
                        PLACE,
                        model.place().get(0) + " " + model.place().get(1)))
                .orElse(Map.of());
    }

    /** A structure that this version does not know is reported, and the rest of the workspace opens. */
    public void restore(Map<String, String> settings) {
        showing().ifPresent(old -> old.stage().hide());
        Matcher place = TWO_NUMBERS.matcher(settings.getOrDefault(PLACE, ""));
        try {
            Optional.ofNullable(settings.get(STRUCTURE))
                    .ifPresent(line -> open(
                            Catalogue.spec(line),
                            place.matches()
                                    ? List.of(Integer.valueOf(place.group(1)), Integer.valueOf(place.group(2)))
                                    : List.of(0, 0)));
        } catch (InputException unknown) {
            workbench.document().notices().report(unknown);
        }
    }

    private void showOrRaise() {
        showing()
                .ifPresentOrElse(
                        old -> old.stage().requestFocus(),
                        () -> open(BesideModel.contrastTo(workbench.version().spec())));
    }

    private Stage open(StructureSpec second, List<Integer> place) {
        showing().ifPresent(old -> old.stage().hide());
        BesideModel model = new BesideModel(workbench, second, place);
        Stage stage = new BesideWindow(model, workbench, dialogs, exporter).stage();
        stage.getScene().getAccelerators().put(new KeyCodeCombination(KeyCode.S, KeyCombination.SHORTCUT_DOWN), save);
        shown = Optional.of(new Shown(model, stage));
        return stage;
    }

    private Optional<Shown> showing() {
        return shown.filter(last -> last.stage().isShowing());
    }
}
