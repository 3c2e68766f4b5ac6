/** Measures every structure of the catalogue on one relation. */
@NullMarked
package org.relscope.internal.measure.compare;

import org.jspecify.annotations.NullMarked;
