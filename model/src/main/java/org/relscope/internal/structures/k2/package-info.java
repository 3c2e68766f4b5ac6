/** The static k²-tree (Brisaboa, Ladra and Navarro) and its variants. Start with K2Tree and K2Walk, which the dk²-tree and the block tree share. */
@NullMarked
package org.relscope.internal.structures.k2;

import org.jspecify.annotations.NullMarked;
