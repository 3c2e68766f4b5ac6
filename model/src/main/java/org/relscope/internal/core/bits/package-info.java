/** Bit vectors with rank and select, packed integers, and variable-length codes. Bit p of an array is bit {@code p % 64} of word {@code p / 64}. */
@NullMarked
package org.relscope.internal.core.bits;

import org.jspecify.annotations.NullMarked;
