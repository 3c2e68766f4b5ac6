/** Reads another program's arrays, finds the first wrong one, and names the cause. */
@NullMarked
package org.relscope.internal.check;

import org.jspecify.annotations.NullMarked;
