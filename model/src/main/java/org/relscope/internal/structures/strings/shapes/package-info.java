/** The structures of strings as the views see them. */
@NullMarked
package org.relscope.internal.structures.strings.shapes;

import org.jspecify.annotations.NullMarked;
