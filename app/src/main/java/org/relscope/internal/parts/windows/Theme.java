package org.relscope.internal.parts.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Base64;
import java.util.List;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import org.relscope.internal.drawing.CanvasSurface;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;

/** Light or dark, the size of text and how much moves, for the controls and for what is painted. */
public final class Theme {
    public static final List<Double> TEXT_SIZES = List.of(0.9, 1.0, 1.15, 1.3, 1.5, 1.75, 2.0);

    private static final double FONT_SIZE = 13;

    private final DoubleProperty textSize = new SimpleDoubleProperty(1);
    private final DoubleProperty leastMagnification = new SimpleDoubleProperty(0);
    private final NumberBinding magnification = Bindings.max(textSize, leastMagnification);
    private final BooleanProperty dark = new SimpleBooleanProperty();

    private final BooleanProperty reducesMotion = new SimpleBooleanProperty();

    public Theme() {
        CanvasSurface.loadFonts();
        dark.subscribe(isDark -> Application.setUserAgentStylesheet(
                (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public BooleanProperty reducesMotionProperty() {
        return reducesMotion;
    }

    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    /** A factor. */
    public DoubleProperty textSizeProperty() {
        return textSize;
    }

    /** What presenting asks for, whatever the text size is. */
    DoubleProperty leastMagnificationProperty() {
        return leastMagnification;
    }

    public Scene sceneOf(Parent content, Size size) {
        Magnifier root = new Magnifier(content, magnification);
        Scene scene = new Scene(root, size.width(), size.height());
        root.getStyleClass().add("window-root");
        scene.fillProperty().bind(dark.map(isDark -> Color.web(palette().paper().hex())));
        root.factorProperty().subscribe(factor -> applyTo(scene));
        return scene;
    }

    /** Popups and dialogs are windows of their own, so it is their fonts that grow. */
    public void applyTo(Scene scene) {
        String popups =
                ".context-menu, .tooltip, .combo-box-popup .list-cell, .dialog-pane, .auto-complete-popup .list-cell { -fx-font-size: "
                        + FONT_SIZE * textSize.get() + "px; }";
        List<String> sheets = List.of(
                requireNonNull(Theme.class.getResource("relscope.css")).toExternalForm(),
                "data:text/css;base64," + Base64.getEncoder().encodeToString(popups.getBytes(UTF_8)));
        if (!scene.getStylesheets().equals(sheets)) {
            scene.getStylesheets().setAll(sheets);
        }
    }
}
