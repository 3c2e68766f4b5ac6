package org.relscope.internal.core.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.support.Progress;
import org.relscope.relation.Relation;

/**
 * An entry of the catalogue. Menus, forms and command-line help are made from it.
 *
 * @param id the name on the command line
 * @param parameters the first is the one most worth a place in the toolbar
 */
public record StructureType(
        String id,
        String title,
        String summary,
        List<Parameter> parameters,
        Repertoire repertoire,
        Factory factory,
        Optional<Notation> notation) {
    public StructureType(
            String id,
            String title,
            String summary,
            List<Parameter> parameters,
            Repertoire repertoire,
            Factory factory) {
        this(id, title, summary, parameters, repertoire, factory, Optional.empty());
    }

    /** With a way to decode and check another program's arrays. */
    public StructureType dumpedAs(Notation dumps) {
        return new StructureType(id, title, summary, parameters, repertoire, factory, Optional.of(dumps));
    }
    /** Builds the structure; throws {@link InputException} if the settings contradict each other. */
    @FunctionalInterface
    public interface Factory {
        Structure build(Relation relation, StructureSpec spec, Progress progress);
    }

    public SubjectKind subject() {
        return repertoire.subject();
    }

    public boolean holds(Relation relation) {
        return subject() == SubjectKind.RELATION || subject() == SubjectKind.of(relation);
    }

    public Optional<Parameter> parameter(String name) {
        return Stream.concat(parameters.stream(), Stream.of(Parameter.PAPER))
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }
}
