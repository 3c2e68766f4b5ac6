package org.relscope.internal.core.trace;

import org.relscope.relation.Region;

/** Cells that are asked about, and the cells of the same shape that are looked at in their place. */
public record Detour(Region asked, Region shifted) {}
