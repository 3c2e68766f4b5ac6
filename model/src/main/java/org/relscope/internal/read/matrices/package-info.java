/** Readers and writers of the published matrix and image formats. */
@NullMarked
package org.relscope.internal.read.matrices;

import org.jspecify.annotations.NullMarked;
