/** Dialogs, side windows, file choosers and the theme. */
@NullMarked
package org.relscope.internal.parts.windows;

import org.jspecify.annotations.NullMarked;
