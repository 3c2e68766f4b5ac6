package org.relscope.internal.teach.practice;

import java.util.Optional;
import org.relscope.relation.Region;

/**
 * What is said of an answer. The cause says what kind of mistake it is, and the hint, which is given only when it is
 * asked for, says where.
 *
 * @param place the slot that the hint is about
 * @param cells the part of the matrix that it is about
 */
public record Feedback(
        Outcome outcome, String cause, String hint, Optional<Draft.Place> place, Optional<Region> cells) {
    public enum Outcome {
        RIGHT,
        WRONG,
        /** It does not count as an attempt. */
        UNFINISHED
    }

    static final Feedback RIGHT = new Feedback(Outcome.RIGHT, "", "", Optional.empty(), Optional.empty());
}
