/** The relations that ship with the program; the files are those of the sample-data folder. */
@NullMarked
package org.relscope.internal.files.samples;

import org.jspecify.annotations.NullMarked;
