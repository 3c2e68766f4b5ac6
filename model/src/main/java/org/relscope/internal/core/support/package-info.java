/** Small tools that every other package uses: errors, progress, number formats and primitive lists. */
@NullMarked
package org.relscope.internal.core.support;

import org.jspecify.annotations.NullMarked;
