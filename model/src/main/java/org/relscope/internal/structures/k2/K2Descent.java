package org.relscope.internal.structures.k2;

import org.relscope.internal.core.structure.Descent;
import org.relscope.internal.core.trace.Pseudocode;

/** Lends the two moves of {@link K2Walk} to an algorithm from outside. */
record K2Descent(Pseudocode listing, K2Walk walk) implements Descent {
    @Override
    public int height() {
        return walk.subdivision.height();
    }

    @Override
    public int k(int level) {
        return walk.subdivision.k(level);
    }

    @Override
    public long side(int level) {
        return walk.subdivision.side(level);
    }

    @Override
    public boolean read(int level, long position, long top, long left) {
        return walk.read(level, position, top, left);
    }

    @Override
    public long firstChild(int level, long position, long top, long left) {
        walk.observer.visit(level, position, top, left);
        return walk.descend(level, position);
    }
}
