/** Fresh tasks for one student, the answer as it is being entered, and what is said of it. */
@NullMarked
package org.relscope.internal.teach.practice;

import org.jspecify.annotations.NullMarked;
