/** The experiments of the papers, ready to run, each with what its paper found. */
@NullMarked
package org.relscope.internal.measure.experiments;

import org.jspecify.annotations.NullMarked;
