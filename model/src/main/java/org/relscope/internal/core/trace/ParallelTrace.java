package org.relscope.internal.core.trace;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Several pictures that one player steps through, such as the two operands of a union and its result.
 *
 * @param sides a trace for each picture
 * @param lead the side on which the player stands, and whose captions are read
 * @param following which step the other sides show at each of the lead's
 */
public record ParallelTrace(List<Trace> sides, int lead, IntUnaryOperator following) {
    public Trace played() {
        return sides.get(lead);
    }

    public int stepOn(int side, int step) {
        return side == lead ? step : following.applyAsInt(step);
    }

    /** False if only the start and the end were kept. */
    public boolean hasSteps() {
        return played().lastIndex() > 1;
    }
}
