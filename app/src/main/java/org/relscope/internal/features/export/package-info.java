/** Exporting figures and steps. */
@NullMarked
package org.relscope.internal.features.export;

import org.jspecify.annotations.NullMarked;
