/** Bitmaps as subjects of their own: plain with a directory, RRR, Elias-Fano and dynamic. */
@NullMarked
package org.relscope.internal.structures.bitmaps;

import org.jspecify.annotations.NullMarked;
