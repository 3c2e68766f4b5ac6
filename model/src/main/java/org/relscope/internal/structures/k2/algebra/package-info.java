/** Set operations and products on the compressed trees, each with its narrator. */
@NullMarked
package org.relscope.internal.structures.k2.algebra;

import org.jspecify.annotations.NullMarked;
