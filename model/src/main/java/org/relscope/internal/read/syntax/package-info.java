/** The ways in which people write rows of cells: separated fields, literals, LaTeX, print-outs, arrows. What the rows mean is left to the tables package. */
@NullMarked
package org.relscope.internal.read.syntax;

import org.jspecify.annotations.NullMarked;
