/** The list of structures: the one place that names them all. */
@NullMarked
package org.relscope.internal.structures.catalogue;

import org.jspecify.annotations.NullMarked;
