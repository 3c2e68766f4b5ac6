package org.relscope.internal.window;

import javafx.scene.input.MouseEvent;
import org.relscope.internal.explorer.Player;
import org.relscope.internal.steps.StepsView;

/** The mouse on the list of steps: a click goes to a step. */
final class StepsGestures extends Gestures {
    private final StepsView steps;
    private final Player player;

    StepsGestures(ViewPane pane, StepsView steps, Player player) {
        super(pane, Pointing.IGNORED);
        this.steps = steps;
        this.player = player;
    }

    @Override
    void released(MouseEvent event, boolean afterDrag) {
        if (!afterDrag) {
            steps.stepAt(event.getX(), event.getY()).ifPresent(player::goTo);
        }
    }
}
