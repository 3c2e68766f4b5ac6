package org.relscope.internal.window;

import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.CanvasSurface;
import org.relscope.internal.drawing.Size;

/** A canvas that shows one chart at its own size. */
final class ChartPane extends Pane {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas.getGraphicsContext2D());
    private final Supplier<Chart> chart;
    private final Theme theme;

    ChartPane(Supplier<Chart> chart, Theme theme) {
        this.chart = chart;
        this.theme = theme;
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    String title() {
        return chart.get().title();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        setAccessibleText(title());
        surface.begin(Math.ceil(getScene().getWindow().getRenderScaleX()));
        surface.fill(new Box(0, 0, getWidth(), getHeight()), theme.palette().paper());
        chart.get().paint(surface, new Size(getWidth(), getHeight()), theme.palette());
    }
}
