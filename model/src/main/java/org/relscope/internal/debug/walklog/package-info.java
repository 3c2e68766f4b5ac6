/** Follows the reads, ranks and selects that another program logged during a query, up to its first wrong step. */
@NullMarked
package org.relscope.internal.debug.walklog;

import org.jspecify.annotations.NullMarked;
