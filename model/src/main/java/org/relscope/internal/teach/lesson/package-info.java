/** Guided lessons: plain text files whose pages each set up the window. */
@NullMarked
package org.relscope.internal.teach.lesson;

import org.jspecify.annotations.NullMarked;
