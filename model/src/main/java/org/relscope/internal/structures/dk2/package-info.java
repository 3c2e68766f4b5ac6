/** The dk²-tree of Brisaboa, Cerdeira-Pena, de Bernardo and Navarro: a k²-tree whose bitmaps are balanced trees of blocks. */
@NullMarked
package org.relscope.internal.structures.dk2;

import org.jspecify.annotations.NullMarked;
