package org.relscope.library;

import java.util.function.Supplier;
import org.relscope.internal.core.support.InputException;

/** Keeps the internal exception out of the public API. */
final class Refusals {
    private Refusals() {}

    static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }
}
