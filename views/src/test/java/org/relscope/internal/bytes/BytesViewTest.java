package org.relscope.internal.bytes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;

class BytesViewTest {
    /** The length of T, and then its first sixteen bits, 1110 1101 1010 0100, each byte from its lowest bit up. */
    private static final byte[] FILE = {40, 0, 0, 0, 0, 0, 0, 0, (byte) 0b1011_0111, 0b0010_0101, 0, 0};

    private static final ByteMap.Placement UNPLACED = new ByteMap.Placement() {
        @Override
        public Optional<Position> positionAt(long bit) {
            return Optional.empty();
        }

        @Override
        public OptionalLong bitOf(Position position) {
            return OptionalLong.empty();
        }
    };

    private final BytesView view = new BytesView(Examples.atRest(Examples.K2, "k2"));

    private Painting drawn(int wrongByte) {
        List<ByteMap.ByteRegion> regions = List.of(
                new ByteMap.ByteRegion(0, 8, ByteMap.Kind.FIELD, "length"),
                new ByteMap.ByteRegion(8, 2, ByteMap.Kind.ARRAY, "T"),
                new ByteMap.ByteRegion(10, 2, ByteMap.Kind.PADDING, "padding"));
        view.showFile(
                Optional.of(new ByteMap(ByteBuffer.wrap(FILE), regions, UNPLACED)), offset -> offset == wrongByte);
        return Painting.of(view, 700, 200);
    }

    @Test
    void eachRowHasItsAddressItsBytesAndTheRegionsThatStartInIt() {
        Painting painting = drawn(-1);
        assertThat(painting.closedUp())
                .containsExactly("00" + "2800000000000000" + "length", "08" + "b7250000" + "T" + "padding");
        assertThat(painting.outlines(LIGHT.wrong())).isEmpty();
    }

    /** The first group of T is the low digit of its byte, which stands second. */
    @Test
    void aWrongByteIsMarkedAndTheCursorRingsOneGroup() {
        view.showCursor(OptionalLong.of(BytesView.digitOf(8 * Byte.SIZE)));
        Painting painting = drawn(9);
        assertThat(painting.textsIn(painting.outlines(LIGHT.wrong()))).containsExactly("25");
        assertThat(painting.textsIn(painting.outlines(LIGHT.ink()))).containsExactly("7");
    }
}
