/** Reads the binary files of other k²-tree programs, and searches a file of unknown layout for a structure's arrays. */
@NullMarked
package org.relscope.internal.debug.binary;

import org.jspecify.annotations.NullMarked;
