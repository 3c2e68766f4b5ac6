/** Reads another program's arrays, finds the first wrong one, and names the cause. */
@NullMarked
package org.relscope.internal.debug.check;

import org.jspecify.annotations.NullMarked;
