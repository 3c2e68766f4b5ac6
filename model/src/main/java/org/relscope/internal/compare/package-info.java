/** Measures every structure of the catalogue on one relation. */
@NullMarked
package org.relscope.internal.compare;

import org.jspecify.annotations.NullMarked;
