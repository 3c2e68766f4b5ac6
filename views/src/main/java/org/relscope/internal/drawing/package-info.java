/** The surface that painters draw on, its back ends for the screen, SVG and PNG, and the palette. */
@NullMarked
package org.relscope.internal.drawing;

import org.jspecify.annotations.NullMarked;
