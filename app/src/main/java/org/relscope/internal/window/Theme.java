package org.relscope.internal.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import org.relscope.internal.drawing.CanvasSurface;
import org.relscope.internal.drawing.Palette;

/** Light or dark, for the controls and for what is painted. */
final class Theme {
    private final BooleanProperty dark = new SimpleBooleanProperty();

    Theme() {
        CanvasSurface.loadFonts();
        dark.subscribe(isDark -> Application.setUserAgentStylesheet(
                (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    BooleanProperty darkProperty() {
        return dark;
    }

    Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    void applyTo(Scene scene) {
        scene.getStylesheets()
                .add(requireNonNull(Theme.class.getResource("relscope.css")).toExternalForm());
    }
}
