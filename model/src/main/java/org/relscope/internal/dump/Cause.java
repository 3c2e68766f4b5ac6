package org.relscope.internal.dump;

/**
 * One mistake that explains a whole dump.
 *
 * @param id its name in machine-readable output
 */
public record Cause(String id, String explanation) {
    public static final String TRANSPOSED = "transposed";
    public static final String ROOT_BIT = "root-bit";
}
