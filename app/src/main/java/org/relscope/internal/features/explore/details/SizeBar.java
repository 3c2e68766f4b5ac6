package org.relscope.internal.features.explore.details;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import org.relscope.internal.core.structure.SizeSplit;
import org.relscope.internal.parts.controls.Nodes;

/** The shares of the arrays, the directories and the fixed overhead, in the order of the inspector's lines. */
final class SizeBar {
    static final int PARTS = 3;

    private SizeBar() {}

    static Node of(SizeSplit split) {
        GridPane bar = new GridPane(1, 0);
        List<Long> parts = List.of(split.arrays(), split.directories(), split.overhead());
        for (int part = 0; part < parts.size(); part++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 * (double) parts.get(part) / (double) Math.max(1, split.total()));
            bar.getColumnConstraints().add(share);
            bar.add(Nodes.styled(new Pane(), "size-part", "size-part-" + part), part, 0);
        }
        return bar;
    }

    static Node swatch(int part) {
        Pane swatch = Nodes.styled(new Pane(), "size-part", "size-part-" + part);
        swatch.setPrefWidth(8);
        return swatch;
    }
}
