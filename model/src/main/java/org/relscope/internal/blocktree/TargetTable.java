package org.relscope.internal.blocktree;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.Bits;

/** The blocks that wait for a source, by fingerprint: open addressing, behind a bitmap that turns most windows away. */
final class TargetTable {
    /** One window in 256 gets past the bitmap by chance, for as long as the bitmap fits in the processor's cache. */
    private static final int SPARE_FILTER_BITS = 8;

    private static final int CACHED_FILTER_BITS = 21;

    private final int fingerprintBits;
    private final int filterBits;
    private final long[] filter;
    private final long[] fingerprints;
    private final BitSet used = new BitSet();
    private final @Nullable Twins[] chains;

    TargetTable(int mostTargets, int fingerprintBits) {
        this.fingerprintBits = fingerprintBits;
        int order = Bits.widthOf(mostTargets);
        filterBits = Math.min(
                fingerprintBits,
                Math.max(order + SPARE_FILTER_BITS / 2, Math.min(CACHED_FILTER_BITS, order + SPARE_FILTER_BITS)));
        filter = new long[Bits.wordsFor(1L << filterBits)];
        fingerprints = new long[2 << order];
        chains = new Twins[2 << order];
    }

    void add(long fingerprint, int anchorRow, int anchorColumn, long position) {
        Bits.set(filter, Fingerprints.keep(fingerprint, filterBits));
        int slot = slotOf(fingerprint);
        used.set(slot);
        fingerprints[slot] = Fingerprints.keep(fingerprint, fingerprintBits);
        Twins twins = chains[slot];
        while (twins != null && (twins.anchorRow != anchorRow || twins.anchorColumn != anchorColumn)) {
            twins = twins.next;
        }
        if (twins == null) {
            twins = new Twins(anchorRow, anchorColumn);
            twins.next = chains[slot];
            chains[slot] = twins;
        }
        twins.add(position);
    }

    boolean mayHold(long fingerprint) {
        return Bits.get(filter, Fingerprints.keep(fingerprint, filterBits));
    }

    /** The first of the twins that have a fingerprint. */
    @Nullable
    Twins chainOf(long fingerprint) {
        return chains[slotOf(fingerprint)];
    }

    void remove(long fingerprint, Twins settled) {
        int slot = slotOf(fingerprint);
        if (settled.equals(chains[slot])) {
            chains[slot] = settled.next;
        }
        for (Twins twins = chains[slot]; twins != null; twins = twins.next) {
            twins.next = settled.equals(twins.next) ? settled.next : twins.next;
        }
    }

    private int slotOf(long fingerprint) {
        long kept = Fingerprints.keep(fingerprint, fingerprintBits);
        int mask = chains.length - 1;
        int slot = Long.hashCode(kept) & mask;
        while (fingerprints[slot] != kept && used.get(slot)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
