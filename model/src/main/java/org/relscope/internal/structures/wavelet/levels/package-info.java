/** How the nodes' arrays are stored end to end, and the bitmap B. */
@NullMarked
package org.relscope.internal.structures.wavelet.levels;

import org.jspecify.annotations.NullMarked;
