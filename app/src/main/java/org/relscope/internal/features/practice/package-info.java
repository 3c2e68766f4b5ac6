/** Sets a student fresh tasks, judges the answers, and remembers what has been mastered. */
@NullMarked
package org.relscope.internal.features.practice;

import org.jspecify.annotations.NullMarked;
