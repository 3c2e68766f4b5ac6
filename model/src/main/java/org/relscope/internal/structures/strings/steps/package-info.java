/** The listings and the captions of the structures of strings. */
@NullMarked
package org.relscope.internal.structures.strings.steps;

import org.jspecify.annotations.NullMarked;
