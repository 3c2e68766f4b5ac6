/** The operations that can be asked of a relation, their arguments and their answers. */
@NullMarked
package org.relscope.internal.core.query;

import org.jspecify.annotations.NullMarked;
