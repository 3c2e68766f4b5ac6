package org.relscope.internal.structures.wavelet.levels;

import java.util.Arrays;
import java.util.Optional;
import org.relscope.internal.core.bits.EliasFano;

/**
 * How many entries come before each node of a level.
 *
 * @param occupied if nearly all nodes are empty, the others, and then only those have a sum
 */
record NodeStarts(Optional<int[]> occupied, EliasFano sums) {
    /** Takes the nodes that have entries, ascending, and how many each has. */
    static NodeStarts of(long nodes, long[] occupied, long[] lengths) {
        boolean isSparse = nodes > (long) Integer.SIZE * occupied.length;
        long[] sums = new long[(isSparse ? occupied.length : (int) nodes) + 1];
        for (int i = 0; i < occupied.length; i++) {
            sums[(isSparse ? i : (int) occupied[i]) + 1] = lengths[i];
        }
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return new NodeStarts(
                isSparse
                        ? Optional.of(Arrays.stream(occupied)
                                .mapToInt(Math::toIntExact)
                                .toArray())
                        : Optional.empty(),
                new EliasFano(sums));
    }

    long entriesBefore(long node) {
        if (occupied.isEmpty()) {
            return sums.get(node);
        }
        int found = Arrays.binarySearch(occupied.orElseThrow(), (int) node);
        return sums.get(found >= 0 ? found : -found - 1);
    }

    long sizeBits() {
        return sums.sizeBits()
                + occupied.map(nodes -> (long) nodes.length * Integer.SIZE).orElse(0L);
    }
}
