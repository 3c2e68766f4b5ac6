package org.relscope.internal.core.layout;

import org.relscope.relation.Region;

/** Names a node by what it covers, which stays the same when an update moves its bits. The root has level 0. */
public record NodeId(int level, Region region) {
    public boolean isAncestorOrSelfOf(NodeId other) {
        return level <= other.level && region.contains(other.region);
    }
}
