/** What the structures of strings store, and the moves that their algorithms are made of. */
@NullMarked
package org.relscope.internal.structures.strings.stored;

import org.jspecify.annotations.NullMarked;
