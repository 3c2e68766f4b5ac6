package org.relscope.internal.shell;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.drawing.Size;

/** Puts the window where it was last time, as far as today's screens allow. */
final class Placement {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 860;
    private static final double LEAST_SIDE = 480;

    /** Room for the title bar, whose size is not known before the window shows. */
    private static final double DECORATION = 32;

    private Placement() {}

    /** Returns the size for the scene. */
    static Size restore(Stage stage, Preferences preferences) {
        OptionalDouble x = preferences.number("x");
        OptionalDouble y = preferences.number("y");
        List<Screen> screens = x.isPresent() && y.isPresent()
                ? Screen.getScreensForRectangle(x.getAsDouble(), y.getAsDouble(), LEAST_SIDE / 2, DECORATION)
                : List.of();
        if (!screens.isEmpty()) {
            stage.setX(x.orElseThrow());
            stage.setY(y.orElseThrow());
        }
        Rectangle2D screen = (screens.isEmpty() ? Screen.getPrimary() : screens.get(0)).getVisualBounds();
        return new Size(
                Math.min(
                        Math.max(LEAST_SIDE, preferences.number("width").orElse(WIDTH)),
                        screen.getWidth() - DECORATION / 4),
                Math.min(
                        Math.max(LEAST_SIDE, preferences.number("height").orElse(HEIGHT)),
                        screen.getHeight() - DECORATION));
    }

    static void remember(Stage stage, Preferences preferences) {
        stage.setMaximized(preferences.isSet("maximized"));
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                event -> preferences.put(
                        stage.isMaximized() || stage.isFullScreen() || stage.isIconified()
                                ? Map.of("maximized", stage.isMaximized())
                                : Map.of(
                                        "maximized",
                                        false,
                                        "x",
                                        Math.round(stage.getX()),
                                        "y",
                                        Math.round(stage.getY()),
                                        "width",
                                        Math.round(stage.getScene().getWidth()),
                                        "height",
                                        Math.round(stage.getScene().getHeight()))));
    }
}
