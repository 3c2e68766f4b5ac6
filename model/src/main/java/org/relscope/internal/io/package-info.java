/** Reading and writing relations. Each format is specified next to its reader. */
@NullMarked
package org.relscope.internal.io;

import org.jspecify.annotations.NullMarked;
