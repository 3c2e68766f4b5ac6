/** The wavelet tree over the rows, with the searches that the BRWT, BinRel-WT and BinRel-GWT share. Start with TreeSearch. */
@NullMarked
package org.relscope.internal.structures.wavelet;

import org.jspecify.annotations.NullMarked;
