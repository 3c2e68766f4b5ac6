package org.relscope.internal.structure;

import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.trace.Pseudocode;

/**
 * How an operation is answered by calling others, as in theorem 1 of Barbay, Claude and Navarro.
 *
 * @param via the operation that does the work
 * @param idea a phrase that completes "It is", such as "lab_min(α, x, x)"
 */
public record Reduction(Operation target, Operation via, String idea, Pseudocode code, Algorithm algorithm) {
    /** Answers a query about at least one cell. */
    @FunctionalInterface
    public interface Algorithm {
        Answer run(Query query, Calls calls);
    }

    static Reduction of(Operation target, Operation via, String idea, String body, Algorithm algorithm) {
        return new Reduction(
                target, via, idea, Pseudocode.of(target.signature() + " #start\n" + body.indent(2)), algorithm);
    }
}
