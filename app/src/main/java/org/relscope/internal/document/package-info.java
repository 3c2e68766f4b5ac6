/** The open document, its history and its file, and the one queue of jobs that changes them. */
@NullMarked
package org.relscope.internal.document;

import org.jspecify.annotations.NullMarked;
