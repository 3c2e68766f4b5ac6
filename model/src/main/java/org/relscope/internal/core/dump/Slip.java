package org.relscope.internal.core.dump;

import java.util.function.Supplier;

/**
 * A mistake whose outcome can be worked out. It explains a dump that has exactly those arrays.
 *
 * @param arrays may throw {@link InputException} if they cannot be built
 */
public record Slip(Cause cause, Supplier<ArraySet> arrays) {
    public Slip(String id, String explanation, Supplier<ArraySet> arrays) {
        this(new Cause(id, explanation), arrays);
    }
}
