package org.relscope.internal.core.trace;

import java.util.List;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.StoredArray;

/** Listens to a set operation or a product as it runs. */
@FunctionalInterface
public interface JointProbe {
    JointProbe NONE = (step, resultSoFar) -> {};

    /** The arrays are asked for at once or not at all, and must not change afterwards. */
    void step(Supplier<JointStep> step, Supplier<List<StoredArray>> resultSoFar);

    /** As {@link Probe#count}. */
    default void count(Cost.Unit cost) {}

    /** A product has found a pair, which its arrays will only hold later. */
    default void found(int row, int column) {}

    default boolean isListening() {
        return this != NONE;
    }
}
