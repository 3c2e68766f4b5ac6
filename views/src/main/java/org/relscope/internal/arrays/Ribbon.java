package org.relscope.internal.arrays;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.drawing.Typeface;

/** An array laid out along one line: where each entry is, with gaps between groups and wider ones between segments. */
final class Ribbon {
    private static final double GROUP_GAP = 6;
    private static final double SEGMENT_GAP = 16;
    private static final double LEAST_SEGMENT = 48;
    private static final double TEXT_SHARE = 0.74;

    private final StoredArray array;
    private final double textSize;
    private final double entryWidth;

    private final double length;

    /** Where each segment starts. */
    private final double[] starts;

    /** {@code bitWidth} is the width of an entry of one character. */
    Ribbon(StoredArray array, double bitWidth) {
        this(array, bitWidth, List.of());
    }

    /** Each segment gets as much room as the longest one with its title in the peers, so that their ribbons line up. */
    Ribbon(StoredArray array, double bitWidth, List<StoredArray> peers) {
        this.array = array;
        int characters = switch (array.kind()) {
            case BITS -> 1;
            case INTEGERS ->
                Long.toString(Bits.lowMask(Math.max(1, array.width()))).length();
            case BIT_STRINGS -> array.width();
        };
        textSize = characters == 1 ? Math.min(13, Math.floor(bitWidth * TEXT_SHARE + 2)) : 12;
        entryWidth = characters == 1 ? bitWidth : Math.ceil(characters * textSize * Typeface.MONO_ADVANCE) + 8;
        List<String> titles = peers.stream()
                .map(peer -> peer.segments().stream().map(Segment::title).toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        List<Segment> own = array.segments();
        boolean linesUp = Set.copyOf(titles).size() == titles.size()
                && own.stream().map(Segment::title).allMatch(titles::contains);
        starts = new double[own.size()];
        double next = 0;
        if (linesUp) {
            for (String title : titles) {
                for (int i = 0; i < own.size(); i++) {
                    starts[i] = own.get(i).title().equals(title) ? next : starts[i];
                }
                next += SEGMENT_GAP
                        + Stream.concat(own.stream(), peers.stream().flatMap(peer -> peer.segments().stream()))
                                .filter(segment -> segment.title().equals(title))
                                .mapToDouble(this::roomOf)
                                .max()
                                .orElseThrow();
            }
        } else {
            for (int i = 0; i < own.size(); i++) {
                starts[i] = next;
                next += SEGMENT_GAP + roomOf(own.get(i));
            }
        }
        length = Math.max(0, next - SEGMENT_GAP);
    }

    StoredArray array() {
        return array;
    }

    double entryWidth() {
        return entryWidth;
    }

    double textSize() {
        return textSize;
    }

    double length() {
        return length;
    }

    /** The left edge of an entry; past the last entry, of the one that would come next. */
    double x(long index) {
        List<Segment> segments = array.segments();
        for (int i = 0; i < segments.size(); i++) {
            if (index < segments.get(i).end()) {
                return starts[i]
                        + offset(segments.get(i), index - segments.get(i).start());
            }
        }
        return segments.isEmpty() ? 0 : starts[starts.length - 1] + roomOf(segments.get(starts.length - 1)) + GROUP_GAP;
    }

    /** The room that a group of this many entries takes, with its gap. */
    double widthOf(long entries) {
        return (double) entries * entryWidth + GROUP_GAP;
    }

    /** The last entry that starts at or before x, or the first. The array must not be empty. */
    long indexAt(double x) {
        int i = 0;
        while (i + 1 < array.segments().size() && starts[i + 1] <= x) {
            i++;
        }
        Segment segment = array.segments().get(i);
        double within = Math.max(0, x - starts[i]);
        double pitch = pitch(segment);
        long group = (long) (within / pitch);
        long member = Math.min(segment.groupSize() - 1, (long) ((within - (double) group * pitch) / entryWidth));
        return segment.start() + Math.min(segment.length() - 1, group * segment.groupSize() + member);
    }

    private double roomOf(Segment segment) {
        return Math.max(LEAST_SEGMENT, offset(segment, segment.length() - 1) + entryWidth);
    }

    private double offset(Segment segment, long entry) {
        long group = entry / segment.groupSize();
        return (double) group * pitch(segment) + (double) (entry % segment.groupSize()) * entryWidth;
    }

    private double pitch(Segment segment) {
        return segment.groupSize() * entryWidth + (segment.groupSize() > 1 ? GROUP_GAP : 0);
    }
}
