/** The charts of a comparison. */
@NullMarked
package org.relscope.internal.charts;

import org.jspecify.annotations.NullMarked;
