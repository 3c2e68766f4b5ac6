package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.debug.check.ExpectedArrays;

/** Names what lies around the arrays in a file of unknown layout: rank samples, known numbers and padding. */
final class RegionGuesser {
    private static final int[] SAMPLE_STEPS = {8, 16, 32, 64, 128, 256, 512, 640, 1024, 1280, 2048, 4096, 65_536};
    private static final int[] WIDTHS = {8, 4, 2, 1};

    /** Fields are looked for this far into a gap from either end, as a long one has every small number by chance. */
    private static final int REACH = 256;

    /** One or two bytes are taken for a number only in a gap as short as this. */
    private static final int LONGEST_NARROW_GAP = 4;

    private final ByteBuffer file;
    private final FileRegions regions;
    private final boolean isBigEndian;

    private RegionGuesser(ByteBuffer file, boolean isBigEndian) {
        this.file = file;
        this.isBigEndian = isBigEndian;
        regions = new FileRegions(file);
    }

    /** In the byte order that explains more of the file's numbers. */
    static ByteMap map(
            ByteBuffer file,
            List<PlacedStream> places,
            boolean isDepthFirst,
            ArraySet theirs,
            ExpectedArrays expected) {
        Map<Long, List<String>> known = expected.knownNumbers(theirs);
        return Stream.of(false, true)
                .map(isBigEndian -> new RegionGuesser(file, isBigEndian).explain(places, isDepthFirst, known))
                .min(Comparator.comparingLong(map -> map.regions().stream()
                        .filter(region -> region.kind() == ByteMap.Kind.UNEXPLAINED)
                        .mapToLong(ByteMap.ByteRegion::length)
                        .sum()))
                .orElseThrow();
    }

    private ByteMap explain(List<PlacedStream> places, boolean isDepthFirst, Map<Long, List<String>> known) {
        places.forEach(placed -> regions.claimArrays(placed, isDepthFirst));
        places.stream().limit(3).forEach(this::claimSamples);
        if (isBigEndian) {
            // The high zeros of a big-endian number come first, and must not be taken from the padding before it.
            claimPadding(places);
        }
        claimFields(known, Integer.BYTES, Long.BYTES);
        claimPadding(places);
        claimFields(known, 1, Short.BYTES);
        return regions.toMap(PlacedStream.placementOf(places));
    }

    private void claimSamples(PlacedStream placed) {
        DumpedArray bits = placed.bits(file);
        String array = placed.streamMap().positionAt(0).array();
        for (int step : SAMPLE_STEPS) {
            for (ByteMap.ByteRegion gap : step < bits.length() ? regions.gaps() : List.<ByteMap.ByteRegion>of()) {
                for (int width : WIDTHS) {
                    for (int at = gap.start(); at < Math.min(gap.end(), gap.start() + REACH); at++) {
                        claimSamplesAt(at, gap, width, step, bits, array);
                    }
                }
            }
        }
    }

    /** A directory is the ones before every so many bits. Its first sample, 0, may be left out. */
    private void claimSamplesAt(
            int start, ByteMap.ByteRegion gap, int width, int step, DumpedArray bits, String array) {
        int count = 0;
        long ones = 0;
        for (int at = start; at + width <= gap.end() && (long) count * step < bits.length(); at += width, count++) {
            ones += bits.ones((long) count * step, step);
            if (numberAt(at, width) != ones || (count == 0 && ones == 0)) {
                break;
            }
        }
        boolean hasZero = start - width >= gap.start() && numberAt(start - width, width) == 0;
        if (count > 0 && count + (hasZero ? 1 : 0) >= (width < Integer.BYTES ? 3 : 2)) {
            int first = hasZero ? start - width : start;
            regions.claim(
                    first,
                    start - first + (long) count * width,
                    ByteMap.Kind.RANKS,
                    "rank samples of " + array + ", every " + Words.count(step, "bit"));
        }
    }

    private void claimFields(Map<Long, List<String>> known, int narrowest, int widest) {
        for (ByteMap.ByteRegion gap : regions.gaps()) {
            int at = narrowest == 1 && !isMadeOfSmallNumbers(gap, known) ? gap.end() : gap.start();
            while (at < gap.end()) {
                int taken = 1;
                for (int width = widest; width >= narrowest; width /= 2) {
                    long value = at + width <= gap.end() ? numberAt(at, width) : 0;
                    if (value != 0 && known.containsKey(value)) {
                        regions.field(at, width, meaningOf(known.get(value)), value);
                        taken = width;
                        break;
                    }
                }
                at = at + taken < gap.start() + REACH ? at + taken : Math.max(at + taken, gap.end() - REACH);
            }
        }
    }

    /** A signature of a few letters has a known number among them by chance. */
    private boolean isMadeOfSmallNumbers(ByteMap.ByteRegion gap, Map<Long, List<String>> known) {
        return gap.length() <= LONGEST_NARROW_GAP
                && IntStream.of(1, Short.BYTES)
                        .anyMatch(width -> gap.length() % width == 0
                                && IntStream.range(0, gap.length() / width)
                                        .mapToLong(index -> numberAt(gap.start() + index * width, width))
                                        .allMatch(value -> value == 0 || known.containsKey(value)));
    }

    private static String meaningOf(List<String> meanings) {
        return String.join(" or ", meanings.subList(0, Math.min(2, meanings.size())));
    }

    /** Zeros after an array, up to a whole word of 64 or of 32 bits. */
    private void claimPadding(List<PlacedStream> places) {
        for (PlacedStream placed : places) {
            for (int word : new int[] {Long.BYTES, Integer.BYTES, Short.BYTES}) {
                long count = Math.floorMod(placed.start() - placed.end(), word);
                boolean areZeros = placed.end() + count <= file.limit()
                        && LongStream.range(placed.end(), placed.end() + count).allMatch(at -> file.get((int) at) == 0);
                if (areZeros && regions.claim(placed.end(), count, ByteMap.Kind.PADDING, "padding")) {
                    break;
                }
            }
        }
    }

    private long numberAt(int offset, int width) {
        long value = 0;
        for (int index = 0; index < width; index++) {
            value = value << Byte.SIZE
                    | Byte.toUnsignedLong(file.get(offset + (isBigEndian ? index : width - 1 - index)));
        }
        return value;
    }
}
