/** The command line: one class per command. */
@NullMarked
package org.relscope.internal.cli;

import org.jspecify.annotations.NullMarked;
