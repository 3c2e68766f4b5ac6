/** The layout debugger's window. */
@NullMarked
package org.relscope.internal.features.check;

import org.jspecify.annotations.NullMarked;
