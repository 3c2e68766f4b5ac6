/** Quicker twins of access, rank and select, for when nobody watches. */
@NullMarked
package org.relscope.internal.structures.strings.tuned;

import org.jspecify.annotations.NullMarked;
