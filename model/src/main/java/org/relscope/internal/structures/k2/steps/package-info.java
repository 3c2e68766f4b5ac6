/** The listings and captions of the k²-trees' steps. */
@NullMarked
package org.relscope.internal.structures.k2.steps;

import org.jspecify.annotations.NullMarked;
