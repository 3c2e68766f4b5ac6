/** The binary relation wavelet tree of Barbay, Claude and Navarro, "Compact Binary Relation Representations with Rich Functionality", section 7. */
@NullMarked
package org.relscope.internal.structures.brwt;

import org.jspecify.annotations.NullMarked;
