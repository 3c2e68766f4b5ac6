/** Reads arrays from the text that a program, a debugger or a logger prints. */
@NullMarked
package org.relscope.internal.debug.printout;

import org.jspecify.annotations.NullMarked;
