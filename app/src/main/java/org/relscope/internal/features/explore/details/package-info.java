/** What the main window says in words: the inspector, the answer and the status line. */
@NullMarked
package org.relscope.internal.features.explore.details;

import org.jspecify.annotations.NullMarked;
