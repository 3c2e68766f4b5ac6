/** Runs another program on seeded matrices, judges its arrays or its answers, and shrinks the case on which it fails. */
@NullMarked
package org.relscope.internal.tester;

import org.jspecify.annotations.NullMarked;
