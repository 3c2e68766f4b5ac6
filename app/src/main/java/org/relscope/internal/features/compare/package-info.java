/** Measuring structures against each other. */
@NullMarked
package org.relscope.internal.features.compare;

import org.jspecify.annotations.NullMarked;
