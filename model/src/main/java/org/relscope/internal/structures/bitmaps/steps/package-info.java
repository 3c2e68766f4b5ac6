/** The listings and captions of the bitmaps' steps, and the names of their arrays. */
@NullMarked
package org.relscope.internal.structures.bitmaps.steps;

import org.jspecify.annotations.NullMarked;
