/** The arrays N, D, P and O. */
@NullMarked
package org.relscope.internal.structures.blocktree.pointers;

import org.jspecify.annotations.NullMarked;
