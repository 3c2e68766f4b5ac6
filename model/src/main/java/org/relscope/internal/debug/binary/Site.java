package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Route;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.debug.check.ByteMap;

/** A stream of bits at its place in a file. */
record Site(Route route, int start, WordOrder order) {
    /** After its last word, which may lie beyond the file. */
    long end() {
        return start + order.bytesFor(route.length());
    }

    boolean overlaps(Site other) {
        return start < other.end() && other.start < end();
    }

    DumpedArray bits(ByteBuffer file) {
        return order.read(file, start, route.length());
    }

    static ArraySet arraysOf(List<Site> sites, ByteBuffer file) {
        return Route.concatenated(sites.stream().map(Site::route).toList())
                .split(DumpedArray.joining(
                        sites.stream().map(site -> site.bits(file)).toList()));
    }

    static ByteMap.Placement placementOf(List<Site> sites) {
        return new ByteMap.Placement() {
            @Override
            public Optional<Position> positionAt(long bit) {
                return sites.stream()
                        .flatMap(site -> site.positionAt(bit - (long) site.start * Byte.SIZE).stream())
                        .findFirst();
            }

            @Override
            public OptionalLong bitOf(Position position) {
                return sites.stream()
                        .flatMapToLong(site -> site.route.bitOf(position).stream()
                                .map(bit -> (long) site.start * Byte.SIZE + site.order.fileBit(bit)))
                        .findFirst();
            }
        };
    }

    private Optional<Position> positionAt(long bit) {
        return Optional.of(order.streamBit(bit))
                .filter(inStream -> bit >= 0 && inStream < route.length())
                .map(route::positionAt);
    }
}
