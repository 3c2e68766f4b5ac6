/** Operations on two relations. */
@NullMarked
package org.relscope.internal.features.combine;

import org.jspecify.annotations.NullMarked;
