/** The program's name and version. */
@NullMarked
package org.relscope.internal.about;

import org.jspecify.annotations.NullMarked;
