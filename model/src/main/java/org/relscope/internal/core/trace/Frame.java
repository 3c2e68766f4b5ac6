package org.relscope.internal.core.trace;

import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.relation.Relation;

/**
 * A step, with everything as it stands once the step is done.
 *
 * @param line the listing in force, with its title as the line when the step has none
 * @param reports how many regions have been reported so far
 */
public record Frame(
        Step step, Pseudocode.@Nullable Line line, Cost cost, int reports, Relation relation, Snapshot structure) {}
