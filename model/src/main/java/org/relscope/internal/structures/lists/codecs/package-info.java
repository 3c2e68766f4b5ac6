/** The ways to write a row's columns as bits. */
@NullMarked
package org.relscope.internal.structures.lists.codecs;

import org.jspecify.annotations.NullMarked;
