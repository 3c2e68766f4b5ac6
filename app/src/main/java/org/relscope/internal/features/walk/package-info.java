/** Steps through the walk that another program logged, beside Relscope's own. */
@NullMarked
package org.relscope.internal.features.walk;

import org.jspecify.annotations.NullMarked;
