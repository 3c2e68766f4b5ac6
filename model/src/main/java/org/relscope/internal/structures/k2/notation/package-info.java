/** Reads another program's T and L. */
@NullMarked
package org.relscope.internal.structures.k2.notation;

import org.jspecify.annotations.NullMarked;
