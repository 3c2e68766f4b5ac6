package org.relscope.internal.structures.k2.notation;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** The orders in which programs lay the bitmaps of a k²-tree end to end. */
public record K2Joinings(Subdivision subdivision) {
    private static final String T = K2Bits.T;
    private static final String L = K2Bits.L;

    /** A variant may have an array with a bit for each 0 of T, which {@code perZero} names. */
    public List<Joining> all(Optional<String> perZero) {
        return perZero.map(flags -> List.of(
                        new Joining("T, " + flags + " and L", false, tape -> {
                            Upper upper = takeUpperLevels(tape);
                            tape.take(flags, 0, upper.zeros());
                            takeLeaves(tape, upper);
                        }),
                        new Joining("T, L and " + flags, false, tape -> {
                            Upper upper = takeUpperLevels(tape);
                            takeLeaves(tape, upper);
                            tape.take(flags, 0, upper.zeros());
                        })))
                .orElseGet(() -> List.of(
                        new Joining("T and then L", false, tape -> takeLeaves(tape, takeUpperLevels(tape))),
                        new Joining("the groups of T and L in depth-first order", true, tape -> takeSubtree(tape, 1))));
    }

    /** What T leaves to the other arrays. */
    private record Upper(long leafGroups, long zeros) {}

    private Upper takeUpperLevels(Joining.Tape tape) {
        long groups = 1;
        long zeros = 0;
        for (int level = 1; level < subdivision.height(); level++) {
            long bits = groups * subdivision.groupSize(level);
            groups = tape.take(T, level, bits);
            zeros += bits - groups;
        }
        return new Upper(groups, zeros);
    }

    private void takeLeaves(Joining.Tape tape, Upper upper) {
        tape.take(L, subdivision.height(), upper.leafGroups() * subdivision.groupSize(subdivision.height()));
    }

    private void takeSubtree(Joining.Tape tape, int level) {
        boolean isLast = level == subdivision.height();
        long ones = tape.take(isLast ? L : T, level, subdivision.groupSize(level));
        for (long child = 0; child < ones && !isLast; child++) {
            takeSubtree(tape, level + 1);
        }
    }
}
