package org.relscope.internal.parts.player;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.relscope.internal.parts.controls.Nodes;
import org.relscope.internal.parts.controls.PlainKeys;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.picture.Playhead;

/** The transport buttons, the scrubber, the speed, and the caption of the step. */
public final class PlayerBar {
    /** Speeds are powers of two; these are the exponents. */
    private static final int SLOWEST = -1;

    private static final int FASTEST = 5;

    private final Slider scrubber = new Slider(0, 1, 0);
    private final Label caption = new Label();
    private final HBox node;
    private boolean showing;

    public PlayerBar(Player player, PlayerActions actions, Node... extras) {
        Button play = actions.play.button();
        play.getStyleClass().remove(Styles.FLAT);
        play.getStyleClass().add(Styles.ACCENT);
        player.playingProperty()
                .subscribe(
                        playing -> ((FontIcon) play.getGraphic()).setIconCode(playing ? Feather.PAUSE : Feather.PLAY));
        Label counter = Nodes.hint("");
        counter.setId("counter");
        counter.textProperty().bind(player.counter());
        counter.setMinWidth(Label.USE_PREF_SIZE);
        HBox buttons = new HBox(
                1,
                actions.first.button(),
                actions.previous.button(),
                play,
                actions.next.button(),
                actions.nextPair.button(),
                actions.last.button(),
                actions.stepInto.button(),
                actions.stepOut.button(),
                speedControl(player));
        buttons.getChildren().addAll(buttons.getChildren().size() - 1, List.of(extras));
        buttons.setAlignment(Pos.CENTER_LEFT);

        scrubber.setId("scrubber");
        scrubber.getStyleClass().add(Styles.SMALL);
        UserAction.describe(scrubber, "The step");
        scrubber.valueProperty().subscribe((before, value) -> {
            int index = (int) Math.round(value.doubleValue());
            if (!showing
                    && player.playhead().filter(now -> now.index() != index).isPresent()) {
                player.goTo(index);
                // In predict mode the player may have stopped short.
                show(player);
            }
        });
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        HBox position = Nodes.row(8, scrubber, counter);
        VBox controls = new VBox(2, buttons, position);
        controls.setMinWidth(VBox.USE_PREF_SIZE);

        caption.setId("caption");
        caption.setWrapText(true);
        caption.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        caption.setPrefHeight(0);
        HBox.setHgrow(caption, Priority.ALWAYS);
        node = new HBox(18, controls, caption);
        node.getStyleClass().add("player");
        player.playheadProperty().subscribe(now -> show(player));
        player.hidesFutureProperty().subscribe(now -> show(player));
    }

    public Node node() {
        return node;
    }

    static void changeSpeed(Player player, int doublings) {
        long exponent = exponentOf(player.speedProperty().get()) + doublings;
        player.speedProperty().set(Math.pow(2, (double) Math.max(SLOWEST, Math.min(FASTEST, exponent))));
    }

    private static long exponentOf(double speed) {
        return Math.round(Math.log(speed) / Math.log(2));
    }

    private static Node speedControl(Player player) {
        Slider slider = new Slider(SLOWEST, FASTEST, 0);
        slider.setId("speed");
        slider.setPrefWidth(74);
        slider.setBlockIncrement(1);
        slider.getStyleClass().addAll(Styles.SMALL, PlainKeys.KEEPS_KEYS);
        UserAction.describe(slider, "Speed");
        slider.valueProperty()
                .subscribe(value -> player.speedProperty().set(Math.pow(2, (double) Math.round(value.doubleValue()))));
        Label factor = Nodes.hint("");
        factor.setPrefWidth(28);
        player.speedProperty().subscribe(speed -> {
            factor.setText((speed.doubleValue() < 1 ? "½" : Integer.toString(speed.intValue())) + "×");
            if (!slider.isValueChanging()) {
                slider.setValue((double) exponentOf(speed.doubleValue()));
            }
        });
        HBox control = Nodes.row(4, slider, factor);
        control.setPadding(new Insets(0, 0, 0, 10));
        return control;
    }

    private void show(Player player) {
        Optional<Playhead> playhead = player.playhead();
        showing = true;
        scrubber.setDisable(playhead.isEmpty());
        scrubber.setMax(Math.max(1, player.furthest()));
        if (!scrubber.isValueChanging()) {
            scrubber.setValue(playhead.map(Playhead::index).orElse(0));
        }
        showing = false;
        caption.setText(playhead.map(Playhead::caption)
                .orElse("Choose an operation and press Run, or ask by clicking at the top left."));
    }
}
