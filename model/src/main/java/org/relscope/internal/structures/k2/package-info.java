/** The static k²-tree (Brisaboa, Ladra and Navarro) and its variants, and the navigation that the dk²-tree shares with them. */
@NullMarked
package org.relscope.internal.structures.k2;

import org.jspecify.annotations.NullMarked;
