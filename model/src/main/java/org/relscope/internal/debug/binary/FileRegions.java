package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ByteMap;

/** Collects the named regions of a file. The first claim to a byte stands, and what nobody claims is unexplained. */
final class FileRegions {
    private static final int MOST_ARRAYS_NAMED = 64;

    private final ByteBuffer file;
    private final NavigableMap<Integer, ByteMap.ByteRegion> claimed = new TreeMap<>();

    FileRegions(ByteBuffer file) {
        this.file = file;
    }

    /** Returns whether the bytes were still free. */
    boolean claim(long start, long length, ByteMap.Kind kind, String title) {
        long end = Math.min(file.limit(), start + length);
        Map.Entry<Integer, ByteMap.ByteRegion> before = claimed.lowerEntry((int) end);
        if (start < 0 || start >= end || (before != null && before.getValue().end() > start)) {
            return false;
        }
        claimed.put((int) start, new ByteMap.ByteRegion((int) start, (int) (end - start), kind, title));
        return true;
    }

    void field(long start, int length, String meaning, long value) {
        claim(start, length, ByteMap.Kind.FIELD, meaning + " = " + Words.number(value));
    }

    /** A byte that two arrays share goes to the first, and the rest of the last word is padding. */
    void claimArrays(PlacedStream placed, boolean isDepthFirst) {
        Map<String, Long> lengths = placed.streamMap().lengths();
        List<String> names = List.copyOf(lengths.keySet());
        if (isDepthFirst || names.size() > MOST_ARRAYS_NAMED) {
            lengths = Map.of(
                    isDepthFirst
                            ? Words.listed(names) + ", depth first"
                            : names.get(0) + " to " + names.get(names.size() - 1),
                    placed.streamMap().length());
        }
        long bit = 0;
        for (Map.Entry<String, Long> array : lengths.entrySet()) {
            claimBits(placed, bit, bit + array.getValue(), array.getKey());
            bit += array.getValue();
        }
        for (long at = placed.end() - placed.order().wordBytes(); at < placed.end(); at++) {
            claim(at, 1, ByteMap.Kind.PADDING, "padding");
        }
    }

    private void claimBits(PlacedStream placed, long from, long to, String title) {
        WordOrder order = placed.order();
        if (order.spread() > 0) {
            claim(placed.start() + order.bytesFor(from), order.bytesFor(to - from), ByteMap.Kind.ARRAY, title);
            return;
        }
        // Only in the words at either end can the bytes of the array lie scattered.
        long wordBits = (long) order.wordBytes() * Byte.SIZE;
        long wholeFrom = order.bytesFor(from);
        long wholeTo = Math.max(wholeFrom, to / wordBits * order.wordBytes());
        claim(placed.start() + wholeFrom, wholeTo - wholeFrom, ByteMap.Kind.ARRAY, title);
        LongStream.concat(
                        LongStream.range(from, Math.min(to, wholeFrom * Byte.SIZE)),
                        LongStream.range(wholeTo * Byte.SIZE, to))
                .forEach(bit -> claim(placed.start() + order.fileBit(bit) / Byte.SIZE, 1, ByteMap.Kind.ARRAY, title));
    }

    /** The stretches that are still free. */
    List<ByteMap.ByteRegion> gaps() {
        List<ByteMap.ByteRegion> gaps = new ArrayList<>();
        int end = 0;
        for (ByteMap.ByteRegion region : claimed.values()) {
            addGap(gaps, end, region.start());
            end = region.end();
        }
        addGap(gaps, end, file.limit());
        return gaps;
    }

    private static void addGap(List<ByteMap.ByteRegion> gaps, int from, int to) {
        if (to > from) {
            gaps.add(new ByteMap.ByteRegion(from, to - from, ByteMap.Kind.UNEXPLAINED, "unexplained"));
        }
    }

    ByteMap toMap(ByteMap.Placement placement) {
        List<ByteMap.ByteRegion> regions = new ArrayList<>();
        Stream.concat(claimed.values().stream(), gaps().stream())
                .sorted(Comparator.comparingInt(ByteMap.ByteRegion::start))
                .forEach(next -> {
                    ByteMap.ByteRegion last = regions.isEmpty() ? next : regions.get(regions.size() - 1);
                    if (!regions.isEmpty()
                            && next.kind() != ByteMap.Kind.FIELD
                            && last.title().equals(next.title())) {
                        regions.set(
                                regions.size() - 1,
                                new ByteMap.ByteRegion(
                                        last.start(), last.length() + next.length(), last.kind(), last.title()));
                    } else {
                        regions.add(next);
                    }
                });
        return new ByteMap(file, regions, placement);
    }
}
