package org.relscope.internal.structures.k2.notation;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** The usual mistakes in writing out T and L. */
public final class K2Repairs {
    private K2Repairs() {}

    /** A variant may have an array with a bit for each 0 of T, which {@code perZero} names. */
    public static List<Repair> of(Subdivision subdivision, Optional<String> perZero) {
        return List.of(
                new Repair(
                        new Cause(
                                Cause.ROOT_BIT,
                                "T starts with a bit for the root, which has none. Without that bit the dump is right."),
                        K2Repairs::withoutRoot),
                new Repair(
                        new Cause(
                                Cause.DEPTH_FIRST,
                                "The dump is right in depth-first order, which is a layout in its own right: each group of children is followed by their subtrees. Finding children by rank needs the groups level by level."),
                        arrays -> new DepthFirst(arrays, subdivision, perZero, true).inLevelOrder()),
                new Repair(
                        new Cause(
                                Cause.DEPTH_FIRST,
                                "The dump is right in depth-first order, which is a layout in its own right: each bit is followed by its whole subtree. Finding children by rank needs the bits level by level."),
                        arrays -> new DepthFirst(arrays, subdivision, perZero, false).inLevelOrder()),
                new Repair(
                        new Cause(
                                Cause.TRANSPOSED,
                                "T is right, but the cells within each group of L go column by column. They belong in row-major order."),
                        arrays -> Optional.of(withLeavesTransposed(arrays, subdivision.k(subdivision.height())))));
    }

    private static Optional<ArraySet> withoutRoot(ArraySet arrays) {
        DumpedArray tree = arrays.get(K2Bits.T);
        return Optional.of(tree)
                .filter(bits -> bits.length() > 0
                        && (bits.isSet(0) || arrays.get(K2Bits.L).leastLength() == 0))
                .map(bits ->
                        arrays.with(K2Bits.T, bits.rearranged(bits.length() - 1, bits.slack(), index -> index + 1)));
    }

    private static ArraySet withLeavesTransposed(ArraySet arrays, int k) {
        DumpedArray leaves = arrays.get(K2Bits.L);
        return arrays.with(K2Bits.L, leaves.rearranged(leaves.length(), leaves.slack(), index -> {
            long child = index % ((long) k * k);
            return index - child + child % k * k + child / k;
        }));
    }

    /** Deals a T that was written depth first out to its levels. L needs nothing, as both orders meet the leaves alike. */
    private static final class DepthFirst {
        private final ArraySet arrays;
        private final DumpedArray tree;
        private final DumpedArray flags;
        private final Subdivision subdivision;
        private final Optional<String> perZero;
        private final boolean keepsSiblingsTogether;
        private final K2Bitmaps.Builder levels;
        private long next;
        private long zeros;

        DepthFirst(ArraySet arrays, Subdivision subdivision, Optional<String> perZero, boolean keepsSiblingsTogether) {
            this.arrays = arrays;
            this.subdivision = subdivision;
            this.perZero = perZero;
            this.keepsSiblingsTogether = keepsSiblingsTogether;
            tree = arrays.get(K2Bits.T);
            flags = perZero.map(arrays::get).orElse(DumpedArray.EMPTY);
            levels = new K2Bitmaps.Builder(subdivision);
        }

        Optional<ArraySet> inLevelOrder() {
            readGroup(1);
            if (!tree.canEndAt(next) || (perZero.isPresent() && !flags.canEndAt(zeros))) {
                return Optional.empty();
            }
            K2Bitmaps joined = levels.build();
            ArraySet repaired = arrays.with(K2Bits.T, DumpedArray.of(joined.tree(), 0));
            return Optional.of(perZero.map(name -> repaired.with(name, DumpedArray.of(joined.colours(), 0)))
                    .orElse(repaired));
        }

        private void readGroup(int level) {
            if (level == subdivision.height() || next > tree.length()) {
                return;
            }
            int waiting = 0;
            for (int child = 0; child < subdivision.groupSize(level); child++) {
                boolean bit = tree.isSet(next++);
                levels.bits(level).add(bit);
                if (!bit) {
                    levels.colours(level).add(flags.isSet(zeros++));
                } else if (keepsSiblingsTogether) {
                    waiting++;
                } else {
                    readGroup(level + 1);
                }
            }
            for (; waiting > 0; waiting--) {
                readGroup(level + 1);
            }
        }
    }
}
