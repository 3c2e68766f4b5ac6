/** Binary relations as plain values: pairs, labels and regions.
 *
 * <p>The conventions of all of Relscope: indices start at 0, ranges are inclusive, {@code rank(p)} counts positions 0 to p inclusive, {@code select(j)} counts j from 1, and children go in row-major order. Rows are the papers' "labels" and columns their "objects". */
@NullMarked
package org.relscope.relation;

import org.jspecify.annotations.NullMarked;
