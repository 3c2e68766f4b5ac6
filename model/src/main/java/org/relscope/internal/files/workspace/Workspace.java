package org.relscope.internal.files.workspace;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.read.Reading;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/**
 * All that is needed to show someone else what one is looking at.
 *
 * @param contents as they are before the query, which may be an update
 * @param step from 0
 * @param view settings of the window, which the model does not interpret
 * @param triples the RDF data that the relation is a predicate of, as lines of Turtle; empty if there is none
 */
public record Workspace(
        Contents contents,
        StructureSpec spec,
        Optional<Query> query,
        int step,
        Map<String, String> view,
        Collection<String> triples)
        implements Reading.Attachment {
    /** Empty unless the file was a workspace. */
    public static Optional<Workspace> in(Reading reading) {
        return reading.attachment().filter(Workspace.class::isInstance).map(Workspace.class::cast);
    }

    public static Workspace of(Relation relation) {
        return of(Contents.of(relation));
    }

    public static Workspace of(Contents contents) {
        return new Workspace(
                contents,
                StructureSpec.of(Catalogue.standardFor(contents.relation())),
                Optional.empty(),
                0,
                Map.of(),
                List.of());
    }

    /** The contents once the query has run. */
    public Contents edited() {
        return query.map(contents::after).orElse(contents);
    }
}
