package org.relscope.internal.core.dump;

/**
 * One mistake that explains a whole dump.
 *
 * @param id its name in machine-readable output
 */
public record Cause(String id, String explanation) {
    public static final String TRANSPOSED = "transposed";
    public static final String ROOT_BIT = "root-bit";
    public static final String DEPTH_FIRST = "depth-first";
    public static final String DIFFERENT_PAIRS = "different-pairs";
    public static final String DIFFERENT_SYMBOLS = "different-symbols";
    public static final String WRONG_ENTRY = "wrong-entry";
    public static final String FLIPPED_BIT = "flipped-bit";
    public static final String MISSING_BITS = "missing-bits";
    public static final String SURPLUS_BITS = "surplus-bits";
}
