package org.relscope.internal.parts.windows;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;

/** The root of a window, which shows all of it at the text size: controls and painted views grow alike. */
final class Magnifier extends Pane {
    private final Parent content;
    private final DoubleProperty factor = new SimpleDoubleProperty(1);

    Magnifier(Parent content, ObservableValue<Number> wanted) {
        this.content = content;
        Scale scale = new Scale();
        scale.xProperty().bind(factor);
        scale.yProperty().bind(factor);
        content.getTransforms().add(scale);
        content.setManaged(false);
        getChildren().add(content);
        factor.bind(wanted);
        factor.subscribe(now -> requestLayout());
    }

    ReadOnlyDoubleProperty factorProperty() {
        return factor;
    }

    Parent content() {
        return content;
    }

    @Override
    protected void layoutChildren() {
        content.resize(getWidth() / factor.get(), getHeight() / factor.get());
    }
}
