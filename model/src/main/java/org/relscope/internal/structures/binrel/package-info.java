/** BinRel-Str, BinRel-WT and BinRel-GWT of Barbay, Claude and Navarro, sections 4 to 6. */
@NullMarked
package org.relscope.internal.structures.binrel;

import org.jspecify.annotations.NullMarked;
