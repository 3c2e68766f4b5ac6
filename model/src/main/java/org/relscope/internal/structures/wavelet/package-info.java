/** The BRWT and the three BinRel structures of Barbay, Claude and Navarro, "Compact Binary Relation Representations with Rich Functionality". */
@NullMarked
package org.relscope.internal.structures.wavelet;

import org.jspecify.annotations.NullMarked;
