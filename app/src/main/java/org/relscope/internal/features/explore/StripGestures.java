package org.relscope.internal.features.explore;

import java.util.Optional;
import javafx.scene.input.MouseEvent;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.document.Version;
import org.relscope.internal.parts.canvas.Gestures;
import org.relscope.internal.parts.canvas.ViewPane;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.picture.Selection;

/** The mouse on a bitmap or a string. A click flips a bit, and anywhere else it asks. */
final class StripGestures extends Gestures {
    private final ViewSync sync;
    private final Workbench workbench;

    StripGestures(ViewPane pane, ViewSync sync, Workbench workbench) {
        super(pane, sync);
        this.sync = sync;
        this.workbench = workbench;
    }

    @Override
    protected void released(MouseEvent event, boolean afterDrag) {
        Version open = workbench.version();
        boolean flips = !afterDrag
                && !workbench.player().hidesFuture()
                && open.sequence().filter(Sequence::isBitmap).isPresent();
        if (flips && pane.view().pick(event.getX(), event.getY()).orElse(null) instanceof Selection.OfCell bit) {
            sync.select(pane, Optional.of(bit));
            workbench.draw(bit, !open.relation().contains(0, (int) bit.column()), false);
        } else {
            super.released(event, afterDrag);
        }
    }
}
