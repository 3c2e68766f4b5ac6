/** The part of the scan of a row or a column that follows pointers. */
@NullMarked
package org.relscope.internal.structures.blocktree.tuned;

import org.jspecify.annotations.NullMarked;
