/** Reads arrays from the text that a program, a debugger or a logger prints. */
@NullMarked
package org.relscope.internal.printout;

import org.jspecify.annotations.NullMarked;
