package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.debug.check.ExpectedArrays;
import org.relscope.relation.Relation;

/**
 * Looks near a match for a sound tree of slightly other pairs. Such a tree's arrays have other lengths than the right
 * ones, so each level's length is worked out from the ones that the file has in the level above.
 */
final class OtherPairsSearch {
    private final ByteBuffer file;
    private final ExpectedArrays expected;
    private final FileMatch near;
    private final Map<String, Integer> streamOf = new HashMap<>();
    private final List<DumpedArray> nearBits;

    OtherPairsSearch(ByteBuffer file, ExpectedArrays expected, FileMatch near) {
        this.file = file;
        this.expected = expected;
        this.near = near;
        for (int stream = 0; stream < near.places().size(); stream++) {
            for (String array : near.places().get(stream).streamMap().lengths().keySet()) {
                streamOf.put(array, stream);
            }
        }
        nearBits = near.places().stream()
                .map(placed -> bitsAt(placed, placed.start()))
                .toList();
    }

    private DumpedArray bitsAt(PlacedStream placed, int start) {
        return placed.order().read(file, start, 2 * placed.streamMap().length() + Long.SIZE);
    }

    /** The match that results when one of the streams starts at the given byte, if the arrays are then sound. */
    Optional<FileMatch> with(int moved, int start) {
        List<DumpedArray> bits = new ArrayList<>(nearBits);
        bits.set(moved, bitsAt(near.places().get(moved), start));
        long[] taken = new long[bits.size()];
        // An array that the right tree lacks goes with the longest stream.
        int longest = IntStream.range(0, bits.size())
                .boxed()
                .max(Comparator.comparingLong(stream -> bits.get(stream).length()))
                .orElseThrow();
        StreamMap streamMap = StreamMap.walked(
                near.layout().joining(),
                (array, level, count) -> {
                    int stream = streamOf.getOrDefault(array, longest);
                    taken[stream] += count;
                    return bits.get(stream).ones(taken[stream] - count, count);
                },
                true);
        if (IntStream.range(0, bits.size())
                .anyMatch(stream ->
                        taken[stream] == 0 || taken[stream] > bits.get(stream).length())) {
            return Optional.empty();
        }
        List<PlacedStream> places = IntStream.range(0, bits.size())
                .mapToObj(stream -> new PlacedStream(
                        streamMap.only(array -> streamOf.getOrDefault(array, longest) == stream),
                        stream == moved ? start : near.places().get(stream).start(),
                        near.places().get(stream).order()))
                .toList();
        if (places.stream()
                .anyMatch(placed -> places.stream().filter(placed::overlaps).count() > 1)) {
            return Optional.empty();
        }
        ArraySet arrays = PlacedStream.arraysOf(places, file);
        return Decoding.ifSound(found -> expected.notation()
                        .decode(
                                arrays,
                                expected.spec(),
                                Optional.of(expected.matrix().bounds()),
                                found))
                .map(found -> weigh(places, found.relation()));
    }

    private FileMatch weigh(List<PlacedStream> places, Relation decoded) {
        Relation matrix = expected.matrix();
        long[] differing = {0};
        matrix.forEachDifference(decoded, (row, column) -> differing[0]++);
        double information = places.stream()
                .mapToDouble(placed -> StreamPlacer.informationIn(placed.bits(file)))
                .sum();
        // Only the share of the pairs that both have speaks for it, and each of the others has to be named.
        double shared = (double) (matrix.pairs() + decoded.pairs() - differing[0]) / 2;
        double cost = (double) differing[0] * StreamPlacer.log2((double) matrix.rows() * matrix.columns())
                + places.size() * StreamPlacer.log2(file.limit())
                + Long.BYTES;
        return new FileMatch(
                near.layout(),
                places,
                Math.max(2, differing[0]),
                information * shared / (double) Math.max(1, decoded.pairs()) - cost);
    }
}
