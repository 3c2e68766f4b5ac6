/** Questions about the next step of a trace, and worksheets with their keys. */
@NullMarked
package org.relscope.internal.exercise;

import org.jspecify.annotations.NullMarked;
