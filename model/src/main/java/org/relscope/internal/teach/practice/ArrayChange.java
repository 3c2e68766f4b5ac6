package org.relscope.internal.teach.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.debug.check.AlignedArray;

/** One array before and after an update, in slots. A slot is empty on the side that has no entry for its node. */
record ArrayChange(AlignedArray aligned, List<Optional<Long>> before, List<Optional<Long>> after) {
    static ArrayChange of(AlignedArray aligned) {
        ArrayChange change =
                new ArrayChange(aligned, side(aligned, aligned::theirsAt), side(aligned, aligned::rightAt));
        change.moveGapsBack(change.before);
        change.moveGapsBack(change.after);
        return change;
    }

    private static List<Optional<Long>> side(AlignedArray aligned, LongFunction<Optional<AlignedArray.Entry>> entries) {
        return LongStream.range(0, aligned.slots())
                .mapToObj(slot -> entries.apply(slot).map(AlignedArray.Entry::value))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The debugger puts a gap after the other pairs of its column, which would then seem to change too. */
    private void moveGapsBack(List<Optional<Long>> side) {
        for (int gap = 0; gap < side.size(); gap++) {
            for (int slot = 0; slot < gap && side.get(gap).isEmpty(); slot++) {
                if (differsAt(slot)
                        && side.get(slot).isPresent()
                        && aligned.nodeAt(slot).equals(aligned.nodeAt(gap))) {
                    Collections.rotate(side.subList(slot, gap + 1), 1);
                }
            }
        }
    }

    boolean differsAt(int slot) {
        return !before.get(slot).equals(after.get(slot));
    }

    boolean isInBoth(int slot) {
        return before.get(slot).isPresent() && after.get(slot).isPresent();
    }

    /** How much longer the array becomes. */
    long growth() {
        return before.stream().filter(Optional::isEmpty).count()
                - after.stream().filter(Optional::isEmpty).count();
    }

    /** The entries before a slot, while some slots have been changed and the others not yet. */
    List<Long> entries(long end, IntPredicate isChanged) {
        return IntStream.range(0, (int) end)
                .mapToObj(slot -> (isChanged.test(slot) ? after : before).get(slot))
                .flatMap(Optional::stream)
                .toList();
    }

    StoredArray arrayWith(IntPredicate isChanged) {
        StoredArray slots = aligned.asArray();
        List<Long> values = entries(slots.length(), isChanged);
        List<Segment> segments = slots.segments().stream()
                .map(segment -> {
                    long start = entries(segment.start(), isChanged).size();
                    return new Segment(
                            segment.title(),
                            segment.level(),
                            start,
                            entries(segment.end(), isChanged).size() - start,
                            segment.groupSize());
                })
                .filter(segment -> segment.length() > 0)
                .toList();
        return new StoredArray(
                slots.name(), "", slots.kind(), values.size(), slots.width(), at -> values.get((int) at), segments);
    }
}
