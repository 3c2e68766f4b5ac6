/** Readers of the published graph formats. Each format is specified next to its reader. */
@NullMarked
package org.relscope.internal.read.graphs;

import org.jspecify.annotations.NullMarked;
