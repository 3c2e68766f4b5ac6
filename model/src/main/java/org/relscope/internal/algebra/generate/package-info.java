/** Relations made from a seed, and relations with their rows and columns in another order. */
@NullMarked
package org.relscope.internal.algebra.generate;

import org.jspecify.annotations.NullMarked;
