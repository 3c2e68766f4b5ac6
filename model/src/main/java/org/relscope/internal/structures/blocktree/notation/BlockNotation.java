package org.relscope.internal.structures.blocktree.notation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.core.structure.Arity;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.Parameter;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.notation.K2Joinings;
import org.relscope.internal.structures.k2.notation.K2Repairs;
import org.relscope.internal.structures.k2.notation.K2Skeleton;
import org.relscope.relation.Region;

/** Dumps of a 2D block tree. Any choice of pointers is right if it is sound and decodes to the matrix. */
public record BlockNotation(Parameter k, Parameter teach) implements Notation {
    private static final Pattern TABLE = Pattern.compile("D|[PO][1-9][0-9]?");

    @Override
    public boolean has(String array) {
        return List.of(K2Bits.T, K2Bits.L, Pointers.N).contains(array) || !isBitmap(array);
    }

    @Override
    public String convention() {
        return "T and L are as in a k²-tree, but a pointer is a 0 in T. For each 0 of T, N has a 1 if it is a pointer. "
                + "P says how far back in T the block with the source's corner is, and O gives the corner's column and row in that block. "
                + "D counts the pointers above each level, from level 0.";
    }

    /** In a small matrix no pointer would pay for itself. */
    @Override
    public Map<String, String> classroomSettings() {
        return Map.of(teach.name(), teach.on());
    }

    @Override
    public Optional<Arity> arity() {
        return Optional.of(new Arity(k, List.of()));
    }

    @Override
    public boolean isBitmap(String array) {
        return !TABLE.matcher(array).matches();
    }

    @Override
    public boolean isSuggestedBy(Set<String> arrays) {
        return arrays.contains(Pointers.N);
    }

    @Override
    public boolean isUnique() {
        return false;
    }

    @Override
    public void decode(ArraySet arrays, StructureSpec spec, Optional<Region> size, Decoding found) {
        new BlockDecoder(
                        arrays,
                        K2Skeleton.subdivision(arrays, spec.numbers(k), spec.number(Subdivision.LEAF), size),
                        found)
                .run();
    }

    @Override
    public List<Repair> repairs(StructureSpec spec, Region size) {
        return K2Repairs.of(Subdivision.of(spec, size), Optional.of(Pointers.N));
    }

    @Override
    public List<Joining> joinings(StructureSpec spec, Region size, long pairs) {
        return new K2Joinings(Subdivision.of(spec, size)).all(Optional.of(Pointers.N));
    }
}
