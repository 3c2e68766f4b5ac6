/** How the strings' structures are read back from another program's arrays, and the mistakes that such programs make. */
@NullMarked
package org.relscope.internal.structures.strings.notation;

import org.jspecify.annotations.NullMarked;
