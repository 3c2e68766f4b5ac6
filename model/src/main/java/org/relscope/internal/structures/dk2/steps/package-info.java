/** The listings, captions and exhibits of the dk²-tree's steps. */
@NullMarked
package org.relscope.internal.structures.dk2.steps;

import org.jspecify.annotations.NullMarked;
