/** The pseudocode, the variables, the list of steps and the running cost. */
@NullMarked
package org.relscope.internal.steps;

import org.jspecify.annotations.NullMarked;
