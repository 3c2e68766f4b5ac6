/** The controls of the window, which only show the explorer and pass on what the user does. */
@NullMarked
package org.relscope.internal.window;

import org.jspecify.annotations.NullMarked;
