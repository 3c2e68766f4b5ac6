/** How a k²-tree cuts the matrix, and where each level lies in T and L. */
@NullMarked
package org.relscope.internal.structures.k2.levels;

import org.jspecify.annotations.NullMarked;
