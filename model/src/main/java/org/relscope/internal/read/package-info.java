/** The contract that every reader keeps, and what readers share. */
@NullMarked
package org.relscope.internal.read;

import org.jspecify.annotations.NullMarked;
