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
import org.relscope.internal.core.dump.Route;
import org.relscope.internal.debug.check.Sought;
import org.relscope.relation.Relation;

/** Reads streams of a file for as long as their own bits say, and sees whether they are a tree of nearly the same pairs. */
final class OwnWalk {
    private final ByteBuffer file;
    private final Sought sought;
    private final Sighting near;
    private final Map<String, Integer> streamOf = new HashMap<>();
    private final List<DumpedArray> nearBits;

    OwnWalk(ByteBuffer file, Sought sought, Sighting near) {
        this.file = file;
        this.sought = sought;
        this.near = near;
        for (int stream = 0; stream < near.sites().size(); stream++) {
            for (String array : near.sites().get(stream).route().lengths().keySet()) {
                streamOf.put(array, stream);
            }
        }
        nearBits = near.sites().stream().map(site -> bitsAt(site, site.start())).toList();
    }

    private DumpedArray bitsAt(Site site, int start) {
        return site.order().read(file, start, 2 * site.route().length() + Long.SIZE);
    }

    /** With one of the streams at another byte, or at the same. */
    Optional<Sighting> with(int moved, int start) {
        List<DumpedArray> bits = new ArrayList<>(nearBits);
        bits.set(moved, bitsAt(near.sites().get(moved), start));
        long[] taken = new long[bits.size()];
        // An array that the right tree lacks goes with the longest stream.
        int longest = IntStream.range(0, bits.size())
                .boxed()
                .max(Comparator.comparingLong(stream -> bits.get(stream).length()))
                .orElseThrow();
        Route route = Route.walked(
                near.plan().joining(),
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
        List<Site> sites = IntStream.range(0, bits.size())
                .mapToObj(stream -> new Site(
                        route.only(array -> streamOf.getOrDefault(array, longest) == stream),
                        stream == moved ? start : near.sites().get(stream).start(),
                        near.sites().get(stream).order()))
                .toList();
        if (sites.stream()
                .anyMatch(site -> sites.stream().filter(site::overlaps).count() > 1)) {
            return Optional.empty();
        }
        ArraySet arrays = Site.arraysOf(sites, file);
        return Decoding.ifSound(found -> sought.notation()
                        .decode(
                                arrays,
                                sought.spec(),
                                Optional.of(sought.matrix().bounds()),
                                found))
                .map(found -> weigh(sites, found.relation()));
    }

    private Sighting weigh(List<Site> sites, Relation decoded) {
        Relation matrix = sought.matrix();
        long[] differing = {0};
        matrix.forEachDifference(decoded, (row, column) -> differing[0]++);
        double information = sites.stream()
                .mapToDouble(site -> Placer.informationIn(site.bits(file)))
                .sum();
        // Only the share of the pairs that both have speaks for it, and each of the others has to be named.
        double shared = (double) (matrix.pairs() + decoded.pairs() - differing[0]) / 2;
        double cost = (double) differing[0] * Placer.log2((double) matrix.rows() * matrix.columns())
                + sites.size() * Placer.log2(file.limit())
                + Long.BYTES;
        return new Sighting(
                near.plan(),
                sites,
                Math.max(2, differing[0]),
                information * shared / (double) Math.max(1, decoded.pairs()) - cost);
    }
}
