package org.relscope.internal.debug.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.BinarySearch;
import org.relscope.internal.core.support.LongList;

/** Their array over the right one, in slots. A slot holds the entry of each for one node, or a gap where one has none. */
public final class AlignedArray {
    private static final long GAP = -1;

    private final String name;
    private final boolean isBitmap;
    private final Side theirs;
    private final Optional<Side> right;
    private final List<Segment> segments = new ArrayList<>();

    /** For each run of slots in which both sides advance alike: its first slot, and the positions there. */
    private final LongList runSlots = new LongList();

    private final LongList runTheirs = new LongList();
    private final LongList runRight = new LongList();
    private long slots;

    record Side(DumpedArray values, List<DecodedSegment> segments) {
        Optional<NodeId> nodeAt(long index) {
            return segments.stream()
                    .filter(segment -> segment.holds(index))
                    .map(segment -> segment.nodeAt(index))
                    .findFirst();
        }

        Optional<String> placeAt(long index) {
            return segments.stream()
                    .filter(segment -> segment.holds(index))
                    .findFirst()
                    .map(segment -> segment.placeAt(index).orElseGet(() -> Difference.placeOf(segment.nodeAt(index))));
        }
    }

    /** An entry in a slot. */
    public record Entry(long index, long value) {}

    AlignedArray(String name, boolean isBitmap, Side theirs, Optional<Side> right) {
        this.name = name;
        this.isBitmap = isBitmap;
        this.theirs = theirs;
        this.right = right;
    }

    /** Adds slots. A negative start leaves a gap on that side. */
    void add(long theirStart, long rightStart, long count) {
        int last = runSlots.size() - 1;
        if (count > 0
                && (last < 0
                        || Math.max(GAP, theirStart) != positionIn(runTheirs, last, slots)
                        || Math.max(GAP, rightStart) != positionIn(runRight, last, slots))) {
            runSlots.add(slots);
            runTheirs.add(Math.max(GAP, theirStart));
            runRight.add(Math.max(GAP, rightStart));
        }
        slots += Math.max(0, count);
    }

    /** Gives a title to the slots that have none yet. */
    void endSegment(String title, int level, int groupSize) {
        long start = segments.isEmpty() ? 0 : segments.get(segments.size() - 1).end();
        if (slots > start) {
            segments.add(new Segment(title, level, start, slots - start, groupSize));
        }
    }

    public String name() {
        return name;
    }

    /** False for a dump that is shown with no matrix. */
    public boolean hasRightSide() {
        return right.isPresent();
    }

    public long slots() {
        return slots;
    }

    /** The slots as an array to lay out, with their values. */
    public StoredArray asArray() {
        int width = isBitmap
                ? 1
                : LongStream.range(0, slots)
                        .mapToObj(slot -> Stream.concat(theirsAt(slot).stream(), rightAt(slot).stream()))
                        .flatMap(entries -> entries)
                        .mapToInt(entry -> Bits.widthOf(Math.abs(entry.value())) + (entry.value() < 0 ? 4 : 0))
                        .max()
                        .orElse(1);
        return new StoredArray(
                name,
                "",
                isBitmap ? StoredArray.Kind.BITS : StoredArray.Kind.INTEGERS,
                slots,
                Math.min(Long.SIZE - 1, width),
                slot -> theirsAt(slot).map(Entry::value).orElse(0L),
                segments);
    }

    public Optional<Entry> theirsAt(long slot) {
        return entry(theirs, runTheirs, slot);
    }

    public Optional<Entry> rightAt(long slot) {
        return right.flatMap(side -> entry(side, runRight, slot));
    }

    public boolean differsAt(long slot) {
        return right.isPresent()
                && !theirsAt(slot).map(Entry::value).equals(rightAt(slot).map(Entry::value));
    }

    public Optional<NodeId> nodeAt(long slot) {
        return rightAt(slot)
                .flatMap(entry -> right.orElseThrow().nodeAt(entry.index()))
                .or(() -> theirsAt(slot).flatMap(entry -> theirs.nodeAt(entry.index())));
    }

    /** The first slot with this position on either side, or else the last. */
    private long slotOf(long position) {
        return LongStream.concat(slotOfTheirs(position).stream(), slotOfRight(position).stream())
                .min()
                .orElse(Math.max(0, slots - 1));
    }

    /** The slot of a position in one of several arrays. */
    public static Optional<Position> slotIn(List<AlignedArray> arrays, Optional<Position> position) {
        return position.flatMap(at -> arrays.stream()
                .filter(array -> array.name().equals(at.array()) && array.slots() > 0)
                .map(array -> new Position(at.array(), array.slotOf(at.index())))
                .findFirst());
    }

    public OptionalLong slotOfTheirs(long position) {
        return slotOf(position, runTheirs);
    }

    /** With no matrix, their array is the only one. */
    public OptionalLong slotOfRight(long position) {
        return slotOf(position, hasRightSide() ? runRight : runTheirs);
    }

    /** The starts ascend, but for the gaps among them. */
    private OptionalLong slotOf(long position, LongList starts) {
        int found = -1;
        for (int low = 0, high = starts.size() - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            int run = middle;
            while (run < high && starts.get(run) == GAP) {
                run++;
            }
            if (starts.get(run) == GAP || starts.get(run) > position) {
                high = middle - 1;
            } else {
                found = run;
                low = run + 1;
            }
        }
        long slot = found < 0 ? slots : runSlots.get(found) + position - starts.get(found);
        return slot < (found + 1 < runSlots.size() && found >= 0 ? runSlots.get(found + 1) : slots)
                ? OptionalLong.of(slot)
                : OptionalLong.empty();
    }

    /** The start of the nearest run of differing slots beyond one slot, forwards or backwards. */
    public OptionalLong differenceBeyond(long slot, boolean forwards) {
        for (long next = slot + (forwards ? 1 : -1); next >= 0 && next < slots; next += forwards ? 1 : -1) {
            if (differsAt(next) && (next == 0 || !differsAt(next - 1))) {
                return OptionalLong.of(next);
            }
        }
        return OptionalLong.empty();
    }

    /** Such as "Theirs: T[8] = 0.  Right: T[8] = 1.  Level 2, rows 0 to 3 and columns 8 to 11." */
    public String describe(long slot) {
        Function<Optional<Entry>, String> text =
                entry -> entry.map(one -> new Position(name, one.index()) + " = " + one.value())
                        .orElse("no entry");
        return "Theirs: " + text.apply(theirsAt(slot))
                + (hasRightSide() ? "  ·  right: " + text.apply(rightAt(slot)) : "")
                + rightAt(slot)
                        .flatMap(entry -> right.orElseThrow().placeAt(entry.index()))
                        .or(() -> theirsAt(slot).flatMap(entry -> theirs.placeAt(entry.index())))
                        .map(place -> "  ·  " + place)
                        .orElse("");
    }

    private Optional<Entry> entry(Side side, LongList starts, long slot) {
        if (slot >= slots) {
            return Optional.empty();
        }
        int run = (int) BinarySearch.last(0, runSlots.size() - 1L, index -> runSlots.get((int) index) <= slot);
        long index = positionIn(starts, run, slot);
        return index == GAP || index >= side.values().length()
                ? Optional.empty()
                : Optional.of(new Entry(index, side.values().get(index)));
    }

    private long positionIn(LongList starts, int run, long slot) {
        return starts.get(run) == GAP ? GAP : starts.get(run) + slot - runSlots.get(run);
    }
}
