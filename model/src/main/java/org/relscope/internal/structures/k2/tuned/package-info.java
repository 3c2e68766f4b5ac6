/** Code that is written for speed and not to be read beside the paper. */
@NullMarked
package org.relscope.internal.structures.k2.tuned;

import org.jspecify.annotations.NullMarked;
