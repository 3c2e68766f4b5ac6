/** Tests another program from the window, and shows the case on which it fails. */
@NullMarked
package org.relscope.internal.features.tester;

import org.jspecify.annotations.NullMarked;
