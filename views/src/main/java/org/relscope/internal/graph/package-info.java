/** The relation as nodes and arrows. */
@NullMarked
package org.relscope.internal.graph;

import org.jspecify.annotations.NullMarked;
