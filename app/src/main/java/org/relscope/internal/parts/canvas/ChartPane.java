package org.relscope.internal.parts.canvas;

import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.parts.windows.Theme;

/** A canvas that shows one chart at its own size. */
public final class ChartPane extends Pane {
    private final SharpCanvas canvas = new SharpCanvas(this);
    private final Supplier<Chart> chart;
    private final Theme theme;

    public ChartPane(Supplier<Chart> chart, Theme theme) {
        this.chart = chart;
        this.theme = theme;
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    public String title() {
        return chart.get().title();
    }

    @Override
    protected void layoutChildren() {
        setAccessibleText(title());
        canvas.paint(
                theme.palette().paper(),
                surface -> chart.get().paint(surface, new Size(getWidth(), getHeight()), theme.palette()));
    }
}
