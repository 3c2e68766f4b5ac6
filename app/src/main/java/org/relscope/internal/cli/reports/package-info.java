/** Reports of measurements, as the commands print and write them. */
@NullMarked
package org.relscope.internal.cli.reports;

import org.jspecify.annotations.NullMarked;
