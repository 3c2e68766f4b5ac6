package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.debug.check.ByteMap;

/** A stream of bits at its place in a file. */
record PlacedStream(StreamMap streamMap, int start, WordOrder order) {
    /** After its last word, which may lie beyond the file. */
    long end() {
        return start + order.bytesFor(streamMap.length());
    }

    boolean overlaps(PlacedStream other) {
        return start < other.end() && other.start < end();
    }

    DumpedArray bits(ByteBuffer file) {
        return order.read(file, start, streamMap.length());
    }

    static ArraySet arraysOf(List<PlacedStream> places, ByteBuffer file) {
        return StreamMap.concatenated(
                        places.stream().map(PlacedStream::streamMap).toList())
                .split(DumpedArray.joining(
                        places.stream().map(placed -> placed.bits(file)).toList()));
    }

    static ByteMap.Placement placementOf(List<PlacedStream> places) {
        return new ByteMap.Placement() {
            @Override
            public Optional<Position> positionAt(long bit) {
                return places.stream()
                        .flatMap(placed -> placed.positionAt(bit - (long) placed.start * Byte.SIZE).stream())
                        .findFirst();
            }

            @Override
            public OptionalLong bitOf(Position position) {
                return places.stream()
                        .flatMapToLong(placed -> placed.streamMap.bitOf(position).stream()
                                .map(bit -> (long) placed.start * Byte.SIZE + placed.order.fileBit(bit)))
                        .findFirst();
            }
        };
    }

    private Optional<Position> positionAt(long bit) {
        return Optional.of(order.streamBit(bit))
                .filter(inStream -> bit >= 0 && inStream < streamMap.length())
                .map(streamMap::positionAt);
    }
}
