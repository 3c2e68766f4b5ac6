/** Files that hold other files or sheets. Their parts are read as streams, and nothing is written to disk. */
@NullMarked
package org.relscope.internal.read.archives;

import org.jspecify.annotations.NullMarked;
