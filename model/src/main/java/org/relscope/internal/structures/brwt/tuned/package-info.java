/** Successors and predecessors for when nobody watches. */
@NullMarked
package org.relscope.internal.structures.brwt.tuned;

import org.jspecify.annotations.NullMarked;
