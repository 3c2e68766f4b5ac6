/** Two structures side by side, on one relation and one query. */
@NullMarked
package org.relscope.internal.features.beside;

import org.jspecify.annotations.NullMarked;
