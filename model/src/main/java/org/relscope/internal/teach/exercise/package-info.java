/** Questions about the next step of a trace, and tasks with their keys: on paper, for Moodle and on a page that checks itself. */
@NullMarked
package org.relscope.internal.teach.exercise;

import org.jspecify.annotations.NullMarked;
