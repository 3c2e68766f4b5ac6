/** The neutral terms in which a structure describes itself: named arrays, a lazy tree, and exhibits of its inner parts. */
@NullMarked
package org.relscope.internal.core.layout;

import org.jspecify.annotations.NullMarked;
