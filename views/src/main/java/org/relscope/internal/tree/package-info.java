/** The conceptual tree, unfolded only as far as it is looked at. */
@NullMarked
package org.relscope.internal.tree;

import org.jspecify.annotations.NullMarked;
