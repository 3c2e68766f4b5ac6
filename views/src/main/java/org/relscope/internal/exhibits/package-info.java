/** Views of a structure's inner parts: balanced trees of blocks, and vocabularies. */
@NullMarked
package org.relscope.internal.exhibits;

import org.jspecify.annotations.NullMarked;
