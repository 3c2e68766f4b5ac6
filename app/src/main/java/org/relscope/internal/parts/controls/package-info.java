/** Small controls and actions that every window uses. */
@NullMarked
package org.relscope.internal.parts.controls;

import org.jspecify.annotations.NullMarked;
