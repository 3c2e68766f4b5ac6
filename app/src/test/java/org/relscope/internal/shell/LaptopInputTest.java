package org.relscope.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relscope.internal.parts.canvas.ScrollSourceTest.scrolling;

import javafx.event.Event;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import org.relscope.internal.drawing.Box;

class LaptopInputTest extends WindowFixture {
    @Test
    void aWheelAPinchAndEveryPlusKeyZoomWhileTwoFingersPan() {

        double whole = aCell().width();
        shortcut(KeyCode.ADD);
        double byKey = aCell().width();
        assertThat(byKey).isGreaterThan(whole);
        send(scrolling(0, 40, false));
        double byWheel = aCell().width();
        assertThat(byWheel).isGreaterThan(byKey);
        send(new ZoomEvent(ZoomEvent.ZOOM, 0, 0, 0, 0, false, false, false, false, false, false, 1.2, 1.2, null));
        Box before = aCell();
        assertThat(before.width()).isGreaterThan(byWheel);

        send(
                scrolling(0, 0, false).copyFor(null, null, ScrollEvent.SCROLL_STARTED),
                scrolling(0, -40, false),
                scrolling(-9, 0, false));
        assertThat(aCell().width()).isCloseTo(before.width(), within(1e-6));
        assertThat(aCell().y()).isCloseTo(before.y() - 40, within(1.0));
        assertThat(aCell().x()).isCloseTo(before.x() - 9, within(1.0));

        // On macOS the system's bar would get the keys that a text field has used, and miss others.
        assertThat(lookup(".menu-bar").queryAs(MenuBar.class).isUseSystemMenuBar())
                .isFalse();
    }

    private Box aCell() {
        return boxOf("matrix", cell(4, 4)).orElseThrow();
    }

    private void send(Event... events) {
        for (Event event : events) {
            interact(() -> pane("matrix").fireEvent(event));
        }
        settle();
    }
}
