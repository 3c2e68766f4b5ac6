/** The set operations of Quijada-Fuentes et al., each with its narrator. */
@NullMarked
package org.relscope.internal.structures.brwt.algebra;

import org.jspecify.annotations.NullMarked;
