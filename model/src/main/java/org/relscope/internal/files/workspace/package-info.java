/** The saved state of the window, and its file. */
@NullMarked
package org.relscope.internal.files.workspace;

import org.jspecify.annotations.NullMarked;
