package org.relscope.internal.debug.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.support.Words;

/**
 * The smallest edit of one place that turns the right array into theirs: it has {@code added} entries where the right
 * one has {@code removed}.
 */
record Splice(Position at, long removed, long added) {
    /** A longer run is too much to be one lost or doubled group. */
    private static final int LONGEST = 256;

    /** Present if one array differs, by one wrong entry or by one run that is missing or too many. */
    static Optional<Splice> between(ArraySet theirs, ArraySet right) {
        List<Position> differences = theirs.differencesFrom(right).limit(2).toList();
        if (differences.size() != 1) {
            return Optional.empty();
        }
        Position at = differences.get(0);
        DumpedArray one = theirs.get(at.array());
        DumpedArray other = right.get(at.array());
        return LongStream.rangeClosed(
                        Math.max(one.leastLength(), other.length() - LONGEST),
                        Math.min(one.length(), other.length() + LONGEST))
                .map(length -> length - other.length())
                .boxed()
                .sorted(Comparator.comparingLong(Math::abs))
                .map(growth ->
                        growth == 0 ? new Splice(at, 1, 1) : new Splice(at, Math.max(0, -growth), Math.max(0, growth)))
                .filter(splice -> splice.explains(one, other))
                .findFirst();
    }

    /** A lost group shows only where it differs from the next, so the edit is moved back to a group's start if it fits there. */
    Splice onWholeGroups(ArraySet theirs, ArraySet right, List<Segment> levels) {
        return levels.stream()
                .filter(level -> removed != added
                        && level.start() <= at.index()
                        && at.index() < level.end()
                        && (removed + added) % level.groupSize() == 0)
                .map(level -> at.index() - (at.index() - level.start()) % level.groupSize())
                .map(start -> new Splice(new Position(at.array(), start), removed, added))
                .filter(moved -> moved.explains(theirs.get(at.array()), right.get(at.array())))
                .findFirst()
                .orElse(this);
    }

    private boolean explains(DumpedArray theirs, DumpedArray right) {
        long rest = right.length() - at.index() - removed;
        return rest >= 0 && theirs.agreement(at.index() + added, right, at.index() + removed, rest) == rest;
    }

    Cause cause() {
        if (removed == added) {
            return new Cause(Cause.FLIPPED_BIT, "Only " + at + " is wrong. With it put right, the dump is right.");
        }
        return new Cause(
                removed > 0 ? Cause.MISSING_BITS : Cause.SURPLUS_BITS,
                at.array() + (removed > 0 ? " lacks " : " has a surplus of ") + Words.count(removed + added, "bit")
                        + " at position " + at.index() + ". All else is right.");
    }
}
