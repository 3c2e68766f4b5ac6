package org.relscope.internal.core.layout;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * Arrays that a paper names one by one, but that are stored end to end in one joined array. There may be millions, so
 * each is worked out when it is asked for.
 */
public interface Parts {
    /** The name of the array that holds them. */
    String joined();

    Optional<Part> named(String name);

    /** The part that holds an entry of the joined array. */
    Part at(long index);

    /** Parents before their children. */
    void forEach(Consumer<StoredArray> action);

    /** An array, and where it starts in the joined one. */
    record Part(StoredArray array, long offset) {}
}
