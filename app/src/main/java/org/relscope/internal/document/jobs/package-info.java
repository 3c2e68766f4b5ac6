/** The queue of background jobs, where they run, and what they report. */
@NullMarked
package org.relscope.internal.document.jobs;

import org.jspecify.annotations.NullMarked;
