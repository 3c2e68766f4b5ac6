package org.relscope.internal.debug.check;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Position;

/**
 * A binary file with its regions named, and the entry of an array that each of its bits holds.
 *
 * @param regions cover the file, in order
 */
public record ByteMap(ByteBuffer content, List<ByteRegion> regions, Placement placement) {
    /** What a region of a file is. */
    public enum Kind {
        ARRAY,
        FIELD,
        RANKS,
        PADDING,
        UNEXPLAINED;

        /** Its name in machine-readable output. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Consecutive bytes that belong together. */
    public record ByteRegion(int start, int length, Kind kind, String title) {
        public int end() {
            return start + length;
        }
    }

    /** Bit b of a file is bit b mod 8, from the lowest, of byte ⌊b / 8⌋. */
    public interface Placement {
        Optional<Position> positionAt(long bit);

        OptionalLong bitOf(Position position);
    }

    public int size() {
        return content.limit();
    }

    public int byteAt(int offset) {
        return Byte.toUnsignedInt(content.get(offset));
    }

    /** The number of the region that holds a byte. */
    public int regionAt(int offset) {
        int found = Collections.binarySearch(
                regions, new ByteRegion(offset, 0, Kind.UNEXPLAINED, ""), Comparator.comparingInt(ByteRegion::start));
        return found >= 0 ? found : -found - 2;
    }

    /** The entries that a byte holds, each array's in ascending order. */
    public List<Position> positionsIn(int offset) {
        return LongStream.range(0, Byte.SIZE)
                .mapToObj(bit -> placement.positionAt((long) offset * Byte.SIZE + bit))
                .flatMap(Optional::stream)
                .distinct()
                .sorted(Comparator.comparing(Position::array).reversed().thenComparingLong(Position::index))
                .toList();
    }
}
