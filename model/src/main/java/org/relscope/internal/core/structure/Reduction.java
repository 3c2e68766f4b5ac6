package org.relscope.internal.core.structure;

import java.util.List;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.trace.Pseudocode;

/**
 * How an operation is answered by calling others, as in theorem 1 of Barbay, Claude and Navarro.
 *
 * @param via the operation that does the work
 * @param idea a phrase that completes "It is", such as "lab_min(α, x, x)"
 * @param listings with indices from 0, and from 1
 */
public record Reduction(Operation target, Operation via, String idea, List<Pseudocode> listings, Algorithm algorithm) {
    /** The first row or column, in a formula. */
    static final String FIRST = "⟦0|1⟧";

    /** Answers a query about at least one cell. */
    @FunctionalInterface
    public interface Algorithm {
        Answer run(Query query, Calls calls);
    }

    static Reduction of(Operation target, Operation via, String idea, String body, Algorithm algorithm) {
        String listing = target.signature() + " #start\n" + body.indent(2);
        return new Reduction(
                target,
                via,
                idea,
                List.of(Pseudocode.of(listing.replace(FIRST, "0")), Pseudocode.of(listing.replace(FIRST, "1"))),
                algorithm);
    }

    Pseudocode code(Numbering numbering) {
        return listings.get(numbering.origin());
    }
}
