/** Reads another program's block tree. */
@NullMarked
package org.relscope.internal.structures.blocktree.notation;

import org.jspecify.annotations.NullMarked;
