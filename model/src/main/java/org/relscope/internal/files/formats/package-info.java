/** The list of formats, the choice among them, and the two doors: reading and writing a relation. */
@NullMarked
package org.relscope.internal.files.formats;

import org.jspecify.annotations.NullMarked;
