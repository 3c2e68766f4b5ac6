package org.relscope.internal.parts.canvas;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;
import javafx.stage.Screen;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.CanvasSurface;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.DisplayList;
import org.relscope.internal.drawing.Surface;

/** A canvas that covers a pane pixel for pixel, however much the pane is magnified, and repaints only what has changed. */
final class SharpCanvas {
    /** JavaFX drops the commands that it has not drawn, as for a hidden window, only when all is painted anew. */
    private static final int MOST_PATCHED_FRAMES = 240;

    private final Pane pane;
    private final Canvas canvas = new Canvas();
    private final GraphicsContext graphics = canvas.getGraphicsContext2D();
    private final CanvasSurface surface = new CanvasSurface(graphics);
    private final Scale shrinking = new Scale();
    private DisplayList shown = new DisplayList(surface);
    private List<Double> geometry = List.of();
    private int patchedFrames;

    /** JavaFX gives a canvas a whole number of pixels to the unit, and at 125% or 150% would blur them down to the screen's. */
    private final double textureScale = Math.ceil(Screen.getScreens().stream()
            .mapToDouble(Screen::getOutputScaleX)
            .max()
            .orElse(1));

    SharpCanvas(Pane pane) {
        this.pane = pane;
        canvas.setManaged(false);
        canvas.getTransforms().add(shrinking);
        pane.getChildren().add(canvas);
    }

    /** Paints a frame on paper of a colour. The painter works in the pane's own coordinates. */
    void paint(Colour paper, Consumer<Surface> painter) {
        Transform onScreen = pane.getLocalToSceneTransform();
        double screenScale = pane.getScene().getWindow().getRenderScaleX();
        double pixelScale = onScreen.getMxx() * screenScale;
        double factor = pixelScale / textureScale;
        shrinking.setX(1 / factor);
        shrinking.setY(1 / factor);
        canvas.setLayoutX(toWholePixel(onScreen.getTx() * screenScale) / pixelScale);
        canvas.setLayoutY(toWholePixel(onScreen.getTy() * screenScale) / pixelScale);
        List<Double> wanted = List.of(pane.getWidth(), pane.getHeight(), factor, pixelScale);
        boolean isFresh = !wanted.equals(geometry) || patchedFrames++ == MOST_PATCHED_FRAMES;
        if (isFresh) {
            geometry = wanted;
            patchedFrames = 0;
            canvas.setWidth(Math.ceil(pane.getWidth() * factor));
            canvas.setHeight(Math.ceil(pane.getHeight() * factor));
            surface.begin(pixelScale);
        }
        Box all = new Box(0, 0, pane.getWidth() + 1, pane.getHeight() + 1);
        DisplayList next = new DisplayList(surface);
        next.fill(all, paper);
        painter.accept(next);
        for (Box patch : isFresh ? List.of(all) : next.changesSince(shown)) {
            repaint(next, patch.within(all), factor);
        }
        shown = next;
    }

    /** A clip on whole pixels costs JavaFX nothing, and leaves no seam. */
    private void repaint(DisplayList list, Box patch, double factor) {
        if (patch.isEmpty()) {
            return;
        }
        double left = Math.floor(patch.x() * factor);
        double top = Math.floor(patch.y() * factor);
        graphics.save();
        graphics.beginPath();
        graphics.rect(left, top, Math.ceil(patch.right() * factor) - left, Math.ceil(patch.bottom() * factor) - top);
        graphics.clip();
        graphics.scale(factor, factor);
        list.paint(surface, patch.grown(1 / factor));
        graphics.restore();
    }

    private static double toWholePixel(double pixels) {
        return Math.round(pixels) - pixels;
    }
}
