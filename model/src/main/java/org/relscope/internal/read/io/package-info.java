/** From a file or a pasted text to bytes, characters, lines and fields, within the limits on size. */
@NullMarked
package org.relscope.internal.read.io;

import org.jspecify.annotations.NullMarked;
