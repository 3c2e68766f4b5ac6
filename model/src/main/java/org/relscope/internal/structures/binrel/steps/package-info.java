/** The listings and captions of BinRel-Str's steps. */
@NullMarked
package org.relscope.internal.structures.binrel.steps;

import org.jspecify.annotations.NullMarked;
