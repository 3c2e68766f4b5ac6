package org.relscope.internal.parts.canvas;

import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;
import javafx.stage.Screen;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.CanvasSurface;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Surface;

/** A canvas that covers a pane pixel for pixel, however much the pane is magnified. */
final class SharpCanvas {
    private final Pane pane;
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas.getGraphicsContext2D());
    private final Scale shrinking = new Scale();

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

    /** Starts a frame on paper of a colour. The surface is measured as the pane is. */
    Surface begin(Colour paper) {
        Transform onScreen = pane.getLocalToSceneTransform();
        double screenScale = pane.getScene().getWindow().getRenderScaleX();
        double pixelScale = onScreen.getMxx() * screenScale;
        double factor = pixelScale / textureScale;
        shrinking.setX(1 / factor);
        shrinking.setY(1 / factor);
        canvas.setLayoutX(toWholePixel(onScreen.getTx() * screenScale) / pixelScale);
        canvas.setLayoutY(toWholePixel(onScreen.getTy() * screenScale) / pixelScale);
        canvas.setWidth(Math.ceil(pane.getWidth() * factor));
        canvas.setHeight(Math.ceil(pane.getHeight() * factor));
        canvas.getGraphicsContext2D().setTransform(1, 0, 0, 1, 0, 0);
        surface.begin(pixelScale);
        canvas.getGraphicsContext2D().scale(factor, factor);
        surface.fill(new Box(0, 0, pane.getWidth() + 1, pane.getHeight() + 1), paper);
        return surface;
    }

    private static double toWholePixel(double pixels) {
        return Math.round(pixels) - pixels;
    }
}
