/** Reads a text as a bitmap, or as a string of characters, words or numbers. */
@NullMarked
package org.relscope.internal.read.sequences;

import org.jspecify.annotations.NullMarked;
