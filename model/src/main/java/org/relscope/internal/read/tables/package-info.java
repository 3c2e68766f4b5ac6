/** Rows of fields that do not say what they are: a grid, an edge list or lists of neighbours. */
@NullMarked
package org.relscope.internal.read.tables;

import org.jspecify.annotations.NullMarked;
