package org.relscope.internal.parts.windows;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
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
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.picture.Playhead;

/** Presenting: the window fills the screen in large type, with all views or one, over a bar for the caption. */
public final class Presenter {
    /** Presenting magnifies the window so that an area of this size fills the screen. */
    private static final Size ALL_VIEWS = new Size(1000, 600);

    private static final Size ONE_VIEW = new Size(840, 470);

    /** The ids of the panes, after the empty one for all. */
    private static final List<String> VIEWS = List.of("", "matrix", "tree", "arrays", "steps", "graph");

    private static final List<String> VIEWS_OF_SEQUENCE = List.of("", "sequence", "tree", "arrays", "steps", "matrix");

    public final UserAction toggle;

    private final ObservableValue<Optional<String>> enlarged;
    private final Consumer<Optional<String>> enlarge;
    private final BooleanProperty isOn = new SimpleBooleanProperty();

    /** What another window that is presenting had asked for. */
    private final BooleanProperty showsSequence = new SimpleBooleanProperty();

    private double earlierMagnification;

    /** {@code enlarged} is the id of the view that fills the window, if one does. */
    public Presenter(
            Stage stage, Theme theme, ObservableValue<Optional<String>> enlarged, Consumer<Optional<String>> enlarge) {
        this.enlarged = enlarged;
        this.enlarge = enlarge;
        toggle = new UserAction("present", "Present, or stop", () -> isOn.set(!isOn.get()))
                .icon(Feather.MONITOR)
                .key(KeyCode.F5);
        stage.setFullScreenExitHint("");
        DoubleProperty magnification = theme.leastMagnificationProperty();
        Runnable magnify = () -> {
            Size shown = enlarged.getValue().isPresent() ? ONE_VIEW : ALL_VIEWS;
            if (isOn.get()) {
                magnification.set(Math.min(stage.getWidth() / shown.width(), stage.getHeight() / shown.height()));
            }
        };
        isOn.subscribe((before, on) -> {
            if (on) {
                earlierMagnification = magnification.get();
            }
            magnification.set(earlierMagnification);
            stage.setFullScreen(on);
            magnify.run();
        });
        List.<ObservableValue<?>>of(enlarged, stage.widthProperty(), stage.heightProperty())
                .forEach(input -> input.subscribe((before, now) -> magnify.run()));
        stage.fullScreenProperty().subscribe((before, full) -> isOn.set(isOn.get() && full));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> isOn.set(false));
    }

    /** A bitmap or a string takes the matrix's key, and its matrix takes the graph's. */
    public BooleanProperty showsSequenceProperty() {
        return showsSequence;
    }

    public ObservableValue<Boolean> isOff() {
        return isOn.map(on -> !on);
    }

    /** With one view on the screen, there is no room for the tool bar. */
    public ObservableValue<Boolean> showsTools() {
        return isOn.flatMap(on -> enlarged.map(view -> !on || view.isEmpty()));
    }

    /** The digits choose a view. */
    public List<UserAction> viewActions() {
        return IntStream.range(0, VIEWS.size())
                .mapToObj(index -> new UserAction(
                                "present-" + (index == 0 ? "all" : VIEWS.get(index)),
                                titleOf(index),
                                () -> enlarge.accept(idOf(index)))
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
        counter.textProperty().bind(player.counter());
        HBox controls = Nodes.row(2, steps.previous.button(), steps.next.button(), counter, Nodes.spacer());
        List<UserAction> views = viewActions();
        for (int index = 0; index < views.size(); index++) {
            Button button = views.get(index).labelledButton(titleOf(index));
            int view = index;
            button.textProperty().bind(showsSequence.map(either -> titleOf(view)));
            button.getStyleClass().add(Styles.FLAT);
            enlarged.subscribe(now ->
                    button.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), now.equals(idOf(view))));
            controls.getChildren().add(button);
        }
        controls.getChildren().add(toggle.button());
        VBox bar = new VBox(caption, controls);
        bar.getStyleClass().addAll("player", "presenter");

        return bar;
    }

    private Optional<String> idOf(int index) {
        return Optional.of((showsSequence.get() ? VIEWS_OF_SEQUENCE : VIEWS).get(index))
                .filter(id -> !id.isEmpty());
    }

    private String titleOf(int index) {
        return idOf(index)
                .map(id -> Character.toUpperCase(id.charAt(0)) + id.substring(1))
                .orElse("All");
    }
}
