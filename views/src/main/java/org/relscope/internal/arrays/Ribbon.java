package org.relscope.internal.arrays;

import java.util.List;
import java.util.stream.Stream;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.StoredArray;

/** An array laid out along one line: where each entry is, with gaps between groups and wider ones between segments. */
final class Ribbon {
    private static final double GROUP_GAP = 6;
    private static final double SEGMENT_GAP = 16;
    private static final double LEAST_SEGMENT = 48;
    private static final double TEXT_SHARE = 0.74;

    private final StoredArray array;
    private final double textSize;
    private final double entryWidth;

    /** Where each segment starts, and then where the next would. */
    private final double[] starts;

    /** {@code bitWidth} is the width of an entry of one character. */
    Ribbon(StoredArray array, double bitWidth) {
        this(array, bitWidth, List.of());
    }

    /** Each segment gets the room of the longest at its place among the peers, so that their ribbons line up. */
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
        List<List<Segment>> all = Stream.concat(Stream.of(array), peers.stream())
                .map(StoredArray::segments)
                .toList();
        starts = new double[all.stream().mapToInt(List::size).max().orElseThrow() + 1];
        for (int i = 0; i + 1 < starts.length; i++) {
            double room = LEAST_SEGMENT;
            for (List<Segment> segments : all) {
                room = i < segments.size()
                        ? Math.max(room, offset(segments.get(i), segments.get(i).length() - 1) + entryWidth)
                        : room;
            }
            starts[i + 1] = starts[i] + room + SEGMENT_GAP;
        }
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
        return Math.max(0, starts[starts.length - 1] - SEGMENT_GAP);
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
        return segments.isEmpty() ? 0 : starts[segments.size()] - SEGMENT_GAP + GROUP_GAP;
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

    private double offset(Segment segment, long entry) {
        long group = entry / segment.groupSize();
        return (double) group * pitch(segment) + (double) (entry % segment.groupSize()) * entryWidth;
    }

    private double pitch(Segment segment) {
        return segment.groupSize() * entryWidth + (segment.groupSize() > 1 ? GROUP_GAP : 0);
    }
}
