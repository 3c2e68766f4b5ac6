/** The listings and captions of the block tree's steps. */
@NullMarked
package org.relscope.internal.structures.blocktree.steps;

import org.jspecify.annotations.NullMarked;
