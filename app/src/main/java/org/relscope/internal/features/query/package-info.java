/** Choosing a structure, asking it, and editing the relation. */
@NullMarked
package org.relscope.internal.features.query;

import org.jspecify.annotations.NullMarked;
