/** The structures of strings: the wavelet tree, the wavelet matrix, Golynski, Munro and Rao's sequence, and the block tree. */
@NullMarked
package org.relscope.internal.structures.strings;

import org.jspecify.annotations.NullMarked;
