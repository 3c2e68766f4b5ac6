package org.relscope.internal.parts.canvas;

import javafx.scene.input.MouseEvent;
import org.relscope.internal.parts.player.Player;
import org.relscope.internal.steps.StepsView;

/** The mouse on the list of steps: a click goes to a step. */
public final class StepsGestures extends Gestures {
    private final StepsView steps;
    private final Player player;

    public StepsGestures(ViewPane pane, StepsView steps, Player player) {
        super(pane, PointerListener.IGNORED);
        this.steps = steps;
        this.player = player;
    }

    @Override
    protected void released(MouseEvent event, boolean afterDrag) {
        if (!afterDrag) {
            steps.stepAt(event.getX(), event.getY()).ifPresent(player::goTo);
        }
    }
}
