package org.relscope.internal.read;

import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.relation.Relation;

/**
 * A relation as it was read.
 *
 * @param name the file's own name, without its folder
 * @param notes what was assumed or dropped on the way
 * @param spec the structure that the file was written for, if it is a dump or a workspace
 */
public record Reading(
        String name,
        Relation relation,
        List<String> notes,
        Optional<StructureSpec> spec,
        Optional<Attachment> attachment) {
    /** What else a file holds, such as a workspace. Only the package of its format knows what it means. */
    public interface Attachment {}

    public Reading(String name, Relation relation, List<String> notes) {
        this(name, relation, notes, Optional.empty(), Optional.empty());
    }

    public Reading withNotes(List<String> others) {
        return new Reading(name, relation, List.copyOf(others), spec, attachment);
    }
}
