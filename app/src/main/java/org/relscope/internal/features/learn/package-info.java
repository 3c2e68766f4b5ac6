/** Lessons and worksheets. */
@NullMarked
package org.relscope.internal.features.learn;

import org.jspecify.annotations.NullMarked;
