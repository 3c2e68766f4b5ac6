/** Typed steps, the probe that algorithms report them to, and the trace that keeps them. */
@NullMarked
package org.relscope.internal.core.trace;

import org.jspecify.annotations.NullMarked;
