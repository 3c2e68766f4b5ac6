package org.relscope.internal.structures.blocktree.sources;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.bits.Bits;

/** The blocks that wait for a source, by fingerprint: open addressing, behind a filter for each part of a {@link BlockPrint}. */
final class TargetTable {
    /** A longer chain is not tried during a sweep, as most of it may be settled by the time that the match is taken up. */
    private static final int LONGEST_CHAIN_TRIED = 8;

    private final int fingerprintBits;
    private final FingerprintFilter floating;
    private final FingerprintFilter pinned;
    private final FingerprintFilter heads;
    private final long[] fingerprints;
    private final List<Sought> sought = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final @Nullable Twins[] chains;

    private record Sought(BlockPrint print, Twins twins) {}

    TargetTable(int mostTargets, int fingerprintBits) {
        this.fingerprintBits = fingerprintBits;
        int order = Bits.widthOf(mostTargets);
        floating = new FingerprintFilter(mostTargets, fingerprintBits);
        pinned = new FingerprintFilter(mostTargets, Long.SIZE);
        heads = new FingerprintFilter(mostTargets, Long.SIZE);
        fingerprints = new long[2 << order];
        chains = new Twins[2 << order];
    }

    void add(BlockPrint print, long position) {
        long fingerprint = print.fingerprint();

        int slot = slotOf(fingerprint);
        used.set(slot);
        fingerprints[slot] = Fingerprints.keep(fingerprint, fingerprintBits);
        Twins twins = chains[slot];
        while (twins != null && (twins.anchorRow != print.anchorRow() || twins.anchorColumn != print.anchorColumn())) {
            twins = twins.next;
        }
        if (twins == null) {
            twins = new Twins(print.anchorRow(), print.anchorColumn());
            twins.next = chains[slot];
            chains[slot] = twins;
        }
        twins.add(position);
        sought.add(new Sought(print, twins));
    }

    /** Fills the filters anew, with the blocks that a source at this position of the level or a later one could still serve. */
    void seekFrom(long position) {
        sought.removeIf(block -> !block.twins().waitsAfter(position));
        List.of(floating, pinned, heads).forEach(FingerprintFilter::clear);
        for (Sought block : sought) {
            floating.add(block.print().fingerprint());
            pinned.add(block.print().pinned());
            heads.add(block.print().head());
        }
    }

    /** False if fingerprints are cut short to make collisions, which the other two filters would then hide. */
    boolean isExact() {
        return fingerprintBits == Long.SIZE;
    }

    FingerprintFilter floating() {
        return floating;
    }

    FingerprintFilter pinned() {
        return pinned;
    }

    FingerprintFilter heads() {
        return heads;
    }

    boolean mayWant(WindowSweep.Match match) {
        Twins twins = chainOf(match.fingerprint());
        for (int tried = 0; twins != null && tried < LONGEST_CHAIN_TRIED && !match.fits(twins); tried++) {
            twins = twins.next;
        }
        return twins != null;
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
