/** Builds the installer. Nothing here is part of the installed program. */
@NullMarked
package org.relscope.internal.packaging;

import org.jspecify.annotations.NullMarked;
