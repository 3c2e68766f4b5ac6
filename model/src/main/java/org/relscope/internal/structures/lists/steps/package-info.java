/** The listings and captions of the steps on adjacency lists. */
@NullMarked
package org.relscope.internal.structures.lists.steps;

import org.jspecify.annotations.NullMarked;
