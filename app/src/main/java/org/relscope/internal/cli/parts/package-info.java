/** What the commands share: options, the terminal and printing. */
@NullMarked
package org.relscope.internal.cli.parts;

import org.jspecify.annotations.NullMarked;
