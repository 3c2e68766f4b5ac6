/** Draws a binary file as a hex editor does, with its regions named. */
@NullMarked
package org.relscope.internal.bytes;

import org.jspecify.annotations.NullMarked;
