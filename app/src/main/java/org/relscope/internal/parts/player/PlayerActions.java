package org.relscope.internal.parts.player;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.parts.controls.SymbolKey;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.picture.Playhead;

/** What can be done to a player, with names, icons and shortcuts. */
public final class PlayerActions {
    public final UserAction play;
    public final UserAction first;
    public final UserAction previous;
    public final UserAction next;
    public final UserAction last;
    public final UserAction stepInto;
    public final UserAction stepOver;
    public final UserAction stepOut;
    public final UserAction nextPair;
    public final UserAction previousPair;
    public final UserAction toBreakpoint;
    public final UserAction faster;
    public final UserAction slower;

    public PlayerActions(Player player) {
        play = new UserAction("play", "Play or pause", player::togglePlaying)
                .icon(Feather.PLAY)
                .key(KeyCode.SPACE)
                .enabledWhen(when(player, now -> true));
        ObservableValue<Boolean> hasEarlier = when(player, now -> now.index() > 0);
        ObservableValue<Boolean> hasLater =
                when(player, now -> now.index() < now.trace().lastIndex());
        first = new UserAction("first", "First step", () -> player.goTo(0))
                .icon(Feather.SKIP_BACK)
                .key(KeyCode.HOME)
                .enabledWhen(hasEarlier);
        previous = new UserAction("previous", "Step back", player::previous)
                .icon(Feather.CHEVRON_LEFT)
                .key(KeyCode.LEFT)
                .enabledWhen(hasEarlier);
        next = new UserAction("next", "Step forward", player::next)
                .icon(Feather.CHEVRON_RIGHT)
                .key(KeyCode.RIGHT)
                .enabledWhen(hasLater);
        last = new UserAction("last", "Last step", () -> player.goTo(Integer.MAX_VALUE))
                .icon(Feather.SKIP_FORWARD)
                .key(KeyCode.END)
                .enabledWhen(hasLater);
        stepInto = new UserAction("step-into", "Step into rank or select", player::stepInto)
                .icon(Feather.CORNER_RIGHT_DOWN)
                .key(KeyCode.DOWN)
                .enabledWhen(when(player, now -> now.action() instanceof Action.Counting));
        stepOver = new UserAction("step-over", "Step over a call or a subtree", player::stepOver)
                .key(KeyCode.RIGHT, SHIFT_DOWN)
                .enabledWhen(hasLater);
        stepOut = new UserAction("step-out", "Step out", player::stepOut)
                .icon(Feather.CORNER_LEFT_UP)
                .key(KeyCode.UP)
                .enabledWhen(when(
                        player, now -> now.stage().isPresent() || !now.calls().isEmpty()));
        nextPair = new UserAction("next-pair", "Next pair found", () -> player.seekPair(true))
                .icon(Feather.CHEVRONS_RIGHT)
                .key(KeyCode.N)
                .enabledWhen(player.mayHaveLaterPair());
        previousPair = new UserAction("previous-pair", "Previous pair found", () -> player.seekPair(false))
                .key(KeyCode.N, SHIFT_DOWN)
                .enabledWhen(when(player, now -> now.frame().reports() > 0));
        toBreakpoint = new UserAction("to-breakpoint", "Run to the next breakpoint", player::runToBreakpoint)
                .key(KeyCode.F8)
                .enabledWhen(hasLater);
        faster = new UserAction("faster", "Faster", () -> PlayerBar.changeSpeed(player, 1)).key(SymbolKey.PERIOD);
        slower = new UserAction("slower", "Slower", () -> PlayerBar.changeSpeed(player, -1)).key(SymbolKey.COMMA);
    }

    /** The actions whose keys also mean something inside a text field. */
    public List<UserAction> withPlainKeys() {
        return List.of(
                play,
                first,
                previous,
                next,
                last,
                stepInto,
                stepOver,
                stepOut,
                nextPair,
                previousPair,
                next.alsoOn(KeyCode.PAGE_DOWN),
                previous.alsoOn(KeyCode.PAGE_UP));
    }

    public static ObservableValue<Boolean> when(Player player, Predicate<Playhead> condition) {
        return player.playheadProperty()
                .map(playhead -> playhead.filter(condition).isPresent());
    }
}
