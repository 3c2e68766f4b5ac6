/** The window's view models: what is open, what is playing and what is selected. They know nothing of the controls that show them. */
@NullMarked
package org.relscope.internal.explorer;

import org.jspecify.annotations.NullMarked;
