/** The stored arrays, with rank, select and updates animated on them. */
@NullMarked
package org.relscope.internal.arrays;

import org.jspecify.annotations.NullMarked;
