package org.relscope.internal.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.dump.Cause;
import org.relscope.internal.dump.DumpedArray;
import org.relscope.internal.dump.Strand;
import org.relscope.internal.layout.Position;
import org.relscope.internal.support.Words;

/**
 * The smallest edit of one place that turns the right array into theirs: it has {@code added} entries where the right
 * one has {@code removed}.
 */
record Splice(Position at, long removed, long added) {
    /** A longer run is no slip of one group. */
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
        return LongStream.rangeClosed(one.leastLength(), one.length())
                .map(length -> length - other.length())
                .filter(growth -> Math.abs(growth) <= LONGEST)
                .boxed()
                .sorted(Comparator.comparingLong(Math::abs))
                .map(growth ->
                        growth == 0 ? new Splice(at, 1, 1) : new Splice(at, Math.max(0, -growth), Math.max(0, growth)))
                .filter(splice -> splice.explains(one, other))
                .findFirst();
    }

    /** A lost group shows only where it differs from the next, so the edit is moved back to a group's start if it fits there. */
    Splice onWholeGroups(ArraySet theirs, ArraySet right, List<Strand> rightStrands) {
        return rightStrands.stream()
                .filter(strand ->
                        removed != added && strand.holds(at.index()) && (removed + added) % strand.unit() == 0)
                .map(strand -> at.index() - (at.index() - strand.start()) % strand.unit())
                .map(start -> new Splice(new Position(at.array(), start), removed, added))
                .filter(moved -> moved.explains(theirs.get(at.array()), right.get(at.array())))
                .findFirst()
                .orElse(this);
    }

    private boolean explains(DumpedArray theirs, DumpedArray right) {
        return at.index() + removed <= right.length()
                && LongStream.range(at.index() + removed, right.length())
                        .allMatch(index -> theirs.get(index - removed + added) == right.get(index));
    }

    Cause cause() {
        if (removed == added) {
            return new Cause("flipped-bit", "Only " + at + " is wrong. With it put right, the dump is right.");
        }
        return new Cause(
                removed > 0 ? "missing-bits" : "surplus-bits",
                at.array() + (removed > 0 ? " lacks " : " has a surplus of ") + Words.count(removed + added, "bit")
                        + " at position " + at.index() + ". All else is right.");
    }
}
