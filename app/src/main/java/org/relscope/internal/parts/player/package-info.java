/** Stepping through a trace, predict mode, and the workbench that ties them to the open document. */
@NullMarked
package org.relscope.internal.parts.player;

import org.jspecify.annotations.NullMarked;
