/** The main window's views of the open relation. */
@NullMarked
package org.relscope.internal.features.explore;

import org.jspecify.annotations.NullMarked;
