/** Set operations on two relations: lining them up, running a structure's algorithm, and recording its steps. */
@NullMarked
package org.relscope.internal.algebra.combine;

import org.jspecify.annotations.NullMarked;
