/** The two-dimensional block tree of Brisaboa, Gagie, Gómez-Brandón and Navarro, in its variant for sparse matrices. */
@NullMarked
package org.relscope.internal.structures.blocktree;

import org.jspecify.annotations.NullMarked;
