package org.relscope.internal.picture;

import java.util.Optional;
import java.util.Set;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.relation.Region;

/**
 * What is drawn on the views beside the structure and its step.
 *
 * @param sharedArea in RDF, the rows and columns of the terms that are both subject and object
 * @param hidesFuture whether later steps are kept secret, as they are to be predicted
 * @param showsVisits whether all that the query has visited and pruned so far is shaded
 * @param costs shade the matrix by the bits that each part of it takes
 */
public record Markup(
        Set<Breakpoint> breakpoints,
        Optional<Region> sharedArea,
        boolean hidesFuture,
        boolean showsVisits,
        Optional<BitCosts> costs) {
    public static final Markup NONE = new Markup(Set.of(), Optional.empty(), false);

    public Markup(Set<Breakpoint> breakpoints, Optional<Region> sharedArea, boolean hidesFuture) {
        this(breakpoints, sharedArea, hidesFuture, false, Optional.empty());
    }

    public Markup shading(boolean visits, Optional<BitCosts> bits) {
        return new Markup(breakpoints, sharedArea, hidesFuture, visits, bits);
    }

    public Markup hidingFuture(boolean hides) {
        return new Markup(breakpoints, sharedArea, hides, showsVisits, costs);
    }

    public boolean shadesMatrix() {
        return showsVisits || costs.isPresent();
    }
}
