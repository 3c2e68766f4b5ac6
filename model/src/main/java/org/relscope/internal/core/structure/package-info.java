/** The contracts that every structure meets, its parameters, and the running of operations on it. */
@NullMarked
package org.relscope.internal.core.structure;

import org.jspecify.annotations.NullMarked;
