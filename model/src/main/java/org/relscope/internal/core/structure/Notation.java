package org.relscope.internal.core.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Repair;
import org.relscope.relation.Region;

/** How a kind of structure is read back from its arrays, which another program may have written wrongly. */
public interface Notation {
    /** The notation for these settings, where they change what its arrays are. */
    default Notation under(StructureSpec spec) {
        return this;
    }

    /** Whether an array of this name belongs in a dump. */
    boolean has(String array);

    default boolean isBitmap(String array) {
        return true;
    }

    /** Whether a dump with these arrays is likely to be of this structure. */
    boolean isSuggestedBy(Set<String> arrays);

    /** How the arrays are laid out, in the few sentences that a student needs to write them. */
    String convention();

    /** The settings under which a matrix of a few cells shows all that the structure does. */
    default Map<String, String> classroomSettings() {
        return Map.of();
    }

    /** Empty if no parameter changes how the arrays are cut. */
    default Optional<Arity> arity() {
        return Optional.empty();
    }

    /** False if one relation has several right dumps, so that only decoding can judge one. */
    default boolean isUnique() {
        return true;
    }

    /**
     * Decodes any arrays at all, in time and memory that follow their length and their pairs.
     *
     * @param size the matrix's bounds; without them the arrays must tell
     */
    void decode(ArraySet arrays, StructureSpec spec, Optional<Region> size, Decoding found);

    /** The arrays that only speed queries up, so that a dump is right without them. */
    default Set<String> optionalArrays() {
        return Set.of();
    }

    /** Some arrays without the optional ones that a dump leaves out. */
    default ArraySet withoutOptionalBeyond(ArraySet arrays, ArraySet dumped) {
        return optionalArrays().stream()
                .filter(name -> !dumped.names().contains(name))
                .reduce(arrays, ArraySet::without, (one, other) -> one);
    }

    /** The orders in which programs lay the bitmaps of such a matrix end to end, the likeliest first. */
    List<Joining> joinings(StructureSpec spec, Region size, long pairs);

    /** The mistakes that are particular to this structure. */
    default List<Repair> repairs(StructureSpec spec, Region size) {
        return List.of();
    }
}
