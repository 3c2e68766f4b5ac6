package org.relscope.internal.parts.controls;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** Two panes whose divider follows a rule as the window changes size, until the user moves it. */
public final class Split extends SplitPane {
    private final DoubleUnaryOperator firstLength;
    private boolean movedByUser;

    /** The size for which the rule was last applied, as asking it may take a layout of a tree. */
    private List<Double> ruledFor = List.of();

    private double ruled;

    /** {@code firstLength} gives the length of the first pane for the length of both. */
    public Split(Orientation orientation, DoubleUnaryOperator firstLength, Node... items) {
        super(items);
        this.firstLength = firstLength;
        setOrientation(orientation);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            for (Node node = (Node) event.getTarget(); node != null; node = node.getParent()) {
                movedByUser |= equals(node.getParent()) && node.getStyleClass().contains("split-pane-divider");
            }
        });
    }

    /** The last pane gets a share of the length, and at least what it needs. */
    public static Split keepingLast(Orientation orientation, double needed, double share, Node... items) {
        return new Split(orientation, length -> length - Math.max(needed, share * length), items);
    }

    /** For when what the panes hold has changed. */
    public void applyRuleAgain() {
        ruledFor = List.of();
        requestLayout();
    }

    public void replace(Node out, Node in) {
        int index = getItems().indexOf(out);
        if (index >= 0) {
            double[] dividers = getDividerPositions();
            getItems().set(index, in);
            setDividerPositions(dividers);
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double length = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
        if (movedByUser || length <= 0 || getItems().size() < 2) {
            return;
        }
        if (!ruledFor.equals(List.of(getWidth(), getHeight()))) {
            ruledFor = List.of(getWidth(), getHeight());
            ruled = firstLength.applyAsDouble(length);
        }
        if (Math.abs(getDividerPositions()[0] * length - ruled) > 1) {
            setDividerPositions(ruled / length);
            super.layoutChildren();
        }
    }
}
