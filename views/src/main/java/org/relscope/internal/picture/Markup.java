package org.relscope.internal.picture;

import java.util.Optional;
import java.util.Set;
import org.relscope.internal.trace.Breakpoint;
import org.relscope.relation.Region;

/**
 * What is drawn on the views beside the structure and its step.
 *
 * @param sharedArea in RDF, the rows and columns of the terms that are both subject and object
 * @param hidesFuture whether later steps are kept secret, as they are to be predicted
 */
public record Markup(Set<Breakpoint> breakpoints, Optional<Region> sharedArea, boolean hidesFuture) {
    public static final Markup NONE = new Markup(Set.of(), Optional.empty(), false);
}
