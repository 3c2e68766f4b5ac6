package org.relscope.internal.parts.canvas;

import java.util.function.IntConsumer;
import javafx.scene.input.MouseEvent;
import org.relscope.internal.steps.StepsView;

/** The mouse on the list of steps: a click goes to a step. */
public final class StepsGestures extends Gestures {
    private final StepsView steps;
    private final IntConsumer goTo;

    public StepsGestures(ViewPane pane, StepsView steps, IntConsumer goTo) {
        super(pane, PointerListener.IGNORED);
        this.steps = steps;
        this.goTo = goTo;
    }

    @Override
    protected void released(MouseEvent event, boolean afterDrag) {
        if (!afterDrag) {
            steps.stepAt(event.getX(), event.getY()).ifPresent(goTo);
        }
    }
}
