package org.relscope.internal.structures.k2.notation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.structure.Arity;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/** Dumps of T and L, and of C for the k²-tree1. A vocabulary is not judged, as its ties may be broken in any way. */
public record K2Notation(boolean foldsOnes) implements Notation {
    private static final String C = "C";

    @Override
    public boolean has(String array) {
        return array.equals(K2Bits.T) || array.equals(K2Bits.L) || (foldsOnes && array.equals(C));
    }

    @Override
    public String convention() {
        return "Each block is cut into k×k parts, taken row by row, and the root has no bit. "
                + (foldsOnes
                        ? "A 1 in T is a mixed part, which is cut again. For each 0 of T, C has a 1 if the part is full."
                        : "A 1 in T is a part with a pair, which is cut again.")
                + " L has the level of single cells.";
    }

    @Override
    public Optional<Arity> arity() {
        return Optional.of(new Arity(
                Subdivision.K,
                List.of("4,2", "4,4,2", "4,4,4,2", "4,4,4,4,2", "4,4,4,4,4,2", "8,2", "8,4,2", "2,4", "3,2")));
    }

    @Override
    public boolean isSuggestedBy(Set<String> arrays) {
        return arrays.stream().anyMatch(this::has) && arrays.contains(C) == foldsOnes && !arrays.contains("N");
    }

    @Override
    public void decode(ArraySet arrays, StructureSpec spec, Optional<Region> size, Decoding found) {
        Subdivision subdivision =
                K2Skeleton.subdivision(arrays, spec.numbers(Subdivision.K), spec.number(Subdivision.LEAF), size);
        K2Skeleton skeleton = new K2Skeleton(arrays, subdivision, found);
        if (!foldsOnes) {
            skeleton.walk(K2Skeleton.Zeros.EMPTY, false);
            return;
        }
        DumpedArray colours = arrays.get(C);

        long zeros = skeleton.walk(
                (level, position, zero, corner) -> {
                    if (colours.isSet(zero)) {
                        fill(corner, subdivision.side(level), zero, found);
                    }
                    return colours.isSet(zero) ? TreeNode.Kind.FULL : TreeNode.Kind.EMPTY;
                },
                true);
        found.expectLength(C, colours, zeros, () -> "it has a bit for each 0 of T");
        skeleton.perZero(C).forEach(found::addSegment);
        if (size.isEmpty() && arrays.get(K2Bits.L).leastLength() == 0) {
            found.note("with an empty L the arrays do not tell the matrix's size, so the smallest was taken");
        }
    }

    @Override
    public List<Repair> repairs(StructureSpec spec, Region size) {
        return K2Repairs.of(Subdivision.of(spec, size), perZero());
    }

    @Override
    public List<Joining> joinings(StructureSpec spec, Region size, long pairs) {
        return new K2Joinings(Subdivision.of(spec, size)).all(perZero());
    }

    private Optional<String> perZero() {
        return foldsOnes ? Optional.of(C) : Optional.empty();
    }

    private static void fill(long corner, long side, long zero, Decoding found) {
        if (found.hasRoomFor((double) side * (double) side, C, zero)) {
            for (long cell = 0; cell < side * side; cell++) {
                found.pair(PairKeys.row(corner) + cell / side, PairKeys.column(corner) + cell % side);
            }
        }
    }
}
