package org.relscope.internal.features.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.player.PlayerBar;
import org.relscope.internal.parts.windows.Theme;
import org.relscope.internal.picture.Playhead;

/** Presenting: the window fills the screen in large type, with all views or one, over a bar for the caption. */
public final class Presenter {
    /** How much of the window, in its usual type, is spread over the screen. */
    private static final Size ALL_VIEWS = new Size(1000, 600);

    private static final Size ONE_VIEW = new Size(840, 470);

    /** The ids of the panes, after the empty one for all. */
    private static final List<String> VIEWS = List.of("", "matrix", "tree", "arrays", "steps");

    public final UserAction toggle;

    private final Panes panes;
    private final BooleanProperty isOn = new SimpleBooleanProperty();

    public Presenter(Stage stage, Panes panes, Theme theme) {

        this.panes = panes;
        toggle = new UserAction("present", "Present, or stop", () -> isOn.set(!isOn.get()))
                .icon(Feather.MINIMIZE_2)
                .key(KeyCode.F5);
        stage.setFullScreenExitHint("");
        isOn.subscribe((before, on) -> {
            stage.setFullScreen(on);
            panes.showRightColumn(!on);
            panes.takeFocus();
        });
        stage.fullScreenProperty().subscribe((before, full) -> isOn.set(isOn.get() && full));
        stage.sceneProperty()
                .subscribe((before, scene) -> theme.leastMagnificationProperty()
                        .bind(Bindings.createDoubleBinding(
                                () -> {
                                    Size shown = panes.enlargedProperty().get().isPresent() ? ONE_VIEW : ALL_VIEWS;
                                    return isOn.get()
                                            ? Math.min(
                                                    scene.getWidth() / shown.width(),
                                                    scene.getHeight() / shown.height())
                                            : 0;
                                },
                                isOn,
                                panes.enlargedProperty(),
                                scene.widthProperty(),
                                scene.heightProperty())));
    }

    public ObservableValue<Boolean> isOff() {
        return isOn.map(on -> !on);
    }

    /** With one view on the screen, there is no room for the tool bar. */
    public ObservableValue<Boolean> showsTools() {
        return isOn.flatMap(on -> panes.enlargedProperty().map(enlarged -> !on || enlarged.isEmpty()));
    }

    /** The digits choose a view. */
    public List<UserAction> viewActions() {
        return IntStream.range(0, VIEWS.size())
                .mapToObj(index -> new UserAction(
                                "present-" + titleOf(index).toLowerCase(Locale.ROOT),
                                titleOf(index),
                                () -> panes.enlarge(idOf(index)))
                        .key(KeyCode.valueOf("DIGIT" + index))
                        .enabledWhen(isOn))
                .toList();
    }

    public Node bar(Player player, PlayerActions steps) {
        return Nodes.whenNeeded(isOn, () -> captionAndControls(player, steps));
    }

    private Node captionAndControls(Player player, PlayerActions steps) {
        Label caption = new Label();
        caption.setId("large-caption");
        caption.setWrapText(true);
        caption.textProperty()
                .bind(player.playheadProperty()
                        .map(playhead -> playhead.map(Playhead::caption).orElse("")));
        Label counter = Nodes.hint("");
        counter.textProperty().bind(player.playheadProperty().map(PlayerBar::counterOf));
        HBox controls = Nodes.row(2, steps.previous.button(), steps.next.button(), counter, Nodes.spacer());
        List<UserAction> views = viewActions();
        for (int index = 0; index < views.size(); index++) {
            Button button = views.get(index).labelledButton(titleOf(index));
            Optional<String> id = idOf(index);
            button.getStyleClass().add(Styles.FLAT);
            panes.enlargedProperty()
                    .subscribe(now ->
                            button.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), now.equals(id)));
            controls.getChildren().add(button);
        }
        controls.getChildren().add(toggle.button());
        VBox bar = new VBox(caption, controls);
        bar.getStyleClass().addAll("player", "presenter");

        return bar;
    }

    private static Optional<String> idOf(int index) {
        return Optional.of(VIEWS.get(index)).filter(id -> !id.isEmpty());
    }

    private static String titleOf(int index) {
        return idOf(index)
                .map(id -> Character.toUpperCase(id.charAt(0)) + id.substring(1))
                .orElse("All");
    }
}
