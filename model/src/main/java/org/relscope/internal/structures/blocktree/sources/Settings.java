package org.relscope.internal.structures.blocktree.sources;

/**
 * Which blocks may become pointers, and how the rest is stored.
 *
 * @param takesEveryRepeat whether a pointer is made even where it costs more than it saves
 */
public record Settings(
        long smallestSide, long largestSide, boolean takesEveryRepeat, int fingerprintBits, boolean codesLeaves) {
    public boolean allows(long side) {
        return smallestSide <= side && side <= largestSide;
    }
}
