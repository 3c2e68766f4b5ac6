/** Puts a view on the screen, and gives it frames and the mouse. */
@NullMarked
package org.relscope.internal.parts.canvas;

import org.jspecify.annotations.NullMarked;
