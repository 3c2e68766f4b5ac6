/** Longer output of the commands: measurements, verdicts and help. */
@NullMarked
package org.relscope.internal.cli.reports;

import org.jspecify.annotations.NullMarked;
