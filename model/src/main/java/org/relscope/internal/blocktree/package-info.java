/** The two-dimensional block tree of Brisaboa, Gagie, Gómez-Brandón and Navarro, in its variant for sparse matrices. */
@NullMarked
package org.relscope.internal.blocktree;

import org.jspecify.annotations.NullMarked;
