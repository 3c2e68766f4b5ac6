package org.relscope.internal.structures.dk2.counted;

import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.WordRun;

/**
 * The sizes that shape a Ttree or an Ltree.
 *
 * @param base B, the bits that a block of class 0 holds
 * @param expansions e, how often a block grows before it splits
 * @param sampleShift lg s: a block keeps a count every s bits
 * @param fanout the most entries in an internal node
 * @param marks the bits of a word that the o counters count: all in Ttree, none in a plain Ltree, and the end flags in
 *     an Ltree of codewords
 */
public record Geometry(int base, int expansions, int sampleShift, int fanout, long marks) {
    public Geometry counting(long newMarks) {
        return new Geometry(base, expansions, sampleShift, fanout, newMarks);
    }

    /** Class i holds B + i·B/(e+1) bits. */
    int capacity(int sizeClass) {
        return base + sizeClass * base / (expansions + 1);
    }

    public int largestCapacity() {
        return capacity(expansions);
    }

    /** The capacity of the smallest class that holds this many bits, or of the largest if none does. */
    public int capacityFor(int bits) {
        int sizeClass = 0;
        while (sizeClass < expansions && capacity(sizeClass) < bits) {
            sizeClass++;
        }
        return capacity(sizeClass);
    }

    /** A {@link WordRun} with the quick sampling needs a multiple of four. */
    int wordsFor(int bits) {
        return sampleShift == WordRun.QUICK_SHIFT ? (Bits.wordsFor(bits) + 3) & -4 : Bits.wordsFor(bits);
    }

    /** It also needs a count after the last bit. */
    int samplesFor(int bits) {
        return ((bits - 1) >> sampleShift) + (sampleShift == WordRun.QUICK_SHIFT ? 2 : 1);
    }

    public int fewestEntries() {
        return (fanout + 1) / 2;
    }
}
