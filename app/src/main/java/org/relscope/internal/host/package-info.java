/** What depends on the computer that Relscope runs on: its system, its Java, its native libraries and its console. */
@NullMarked
package org.relscope.internal.host;

import org.jspecify.annotations.NullMarked;
