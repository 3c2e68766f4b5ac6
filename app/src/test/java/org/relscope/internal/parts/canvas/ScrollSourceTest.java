package org.relscope.internal.parts.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The events are those that the source of JavaFX 21 makes on each system. */
public class ScrollSourceTest {
    @Test
    void onAMacAGestureAndItsInertiaAreOneSwipeHoweverStraight() {
        ScrollSource source = new ScrollSource(false);
        assertThat(source.isSwipe(scrolling(0, 1.3, false), 2, 0)).isFalse();
        source.gestureStarted();
        assertThat(source.isSwipe(scrolling(0, 4, false), 2, 10)).isTrue();
        assertThat(source.isSwipe(scrolling(0, 4, false), 2, 5000))
                .as("after the fingers rested")
                .isTrue();
        source.gestureFinished();
        assertThat(source.isSwipe(scrolling(0, 3, true), 2, 6000)).isTrue();
        assertThat(source.isSwipe(scrolling(0, 1.3, false), 2, 7000)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 1.5, 2})
    void onWindowsAWheelMovesByWholeNotchesAndFingersDoNot(double scale) {
        ScrollSource source = new ScrollSource(true);
        assertThat(source.isSwipe(scrolling(0, 40 / scale, false), scale, 0)).isFalse();
        assertThat(source.isSwipe(scrolling(0, -80 / scale, false), scale, 10)).isFalse();
        assertThat(source.isSwipe(scrolling(0, 7 / scale, false), scale, 1000)).isTrue();
        assertThat(source.isSwipe(scrolling(0, 40 / scale, false), scale, 1010))
                .as("a whole notch by chance")
                .isTrue();
    }

    @Test
    void aSwipeThatOnceWentSidewaysNeverZooms() {
        ScrollSource source = new ScrollSource(true);
        assertThat(source.isSwipe(scrolling(40, 0, false), 1, 0)).isTrue();
        for (long millis = 100; millis < 2000; millis += 100) {
            assertThat(source.isSwipe(scrolling(0, 40, false), 1, millis)).isTrue();
        }
        assertThat(source.isSwipe(scrolling(0, 40, false), 1, 3000)).isFalse();
    }

    public static ScrollEvent scrolling(double right, double down, boolean isInertia) {
        return new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                isInertia,
                right,
                down,
                0,
                0,
                40,
                40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
    }
}
