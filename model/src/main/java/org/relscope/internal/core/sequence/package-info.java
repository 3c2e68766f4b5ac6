/** A bitmap or a string as plain symbols, before any structure holds it. */
@NullMarked
package org.relscope.internal.core.sequence;

import org.jspecify.annotations.NullMarked;
