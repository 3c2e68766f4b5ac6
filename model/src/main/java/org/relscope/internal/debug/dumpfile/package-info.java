/** Readers of another program's arrays, which decode them to a relation. */
@NullMarked
package org.relscope.internal.debug.dumpfile;

import org.jspecify.annotations.NullMarked;
