/** The balanced tree of blocks and counters that holds T or L, with findLeaf. */
@NullMarked
package org.relscope.internal.structures.dk2.counted;

import org.jspecify.annotations.NullMarked;
