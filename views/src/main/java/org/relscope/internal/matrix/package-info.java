/** The matrix: a density image from afar, and cells, block borders and labels from close by. */
@NullMarked
package org.relscope.internal.matrix;

import org.jspecify.annotations.NullMarked;
