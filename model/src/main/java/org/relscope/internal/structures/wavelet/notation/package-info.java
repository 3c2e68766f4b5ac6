/** Reads another program's BRWT or BinRel-WT. */
@NullMarked
package org.relscope.internal.structures.wavelet.notation;

import org.jspecify.annotations.NullMarked;
