/** The program's entry point. */
@NullMarked
package org.relscope;

import org.jspecify.annotations.NullMarked;
