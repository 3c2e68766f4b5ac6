/** What every view is given to draw, and what all views have in common. */
@NullMarked
package org.relscope.internal.picture;

import org.jspecify.annotations.NullMarked;
