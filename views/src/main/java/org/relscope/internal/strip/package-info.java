/** A bitmap or a string as it is written: its symbols in lines, over their positions. */
@NullMarked
package org.relscope.internal.strip;

import org.jspecify.annotations.NullMarked;
