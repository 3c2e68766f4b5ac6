package org.relscope.internal.core.dump;

import org.relscope.internal.core.layout.Position;

/** A rule of the structure that a dump breaks, and the first entry at which that shows. */
public record Violation(Position position, String rule) {
    @Override
    public String toString() {
        return "at " + position + ", " + rule;
    }
}
