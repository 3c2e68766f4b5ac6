/** How the bitmaps' structures are read back from another program's arrays, and the mistakes that such programs make. */
@NullMarked
package org.relscope.internal.structures.bitmaps.notation;

import org.jspecify.annotations.NullMarked;
