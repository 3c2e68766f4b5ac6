package org.relscope.internal.structures.blocktree.sources;

import java.util.Arrays;
import org.relscope.internal.core.bits.Bits;

/** A bitmap of the fingerprints that are sought, which turns most windows away before any table is consulted. */
final class FingerprintFilter {
    /** One window in 256 gets past by chance, for as long as the bitmap fits in the processor's cache. */
    private static final int SPARE_BITS = 8;

    private static final int CACHED_BITS = 19;

    private final int bits;
    private final long[] words;

    FingerprintFilter(int mostFingerprints, int fingerprintBits) {
        int order = Bits.widthOf(mostFingerprints);
        bits = Math.min(fingerprintBits, Math.max(order + SPARE_BITS / 2, Math.min(CACHED_BITS, order + SPARE_BITS)));
        words = new long[Bits.wordsFor(1L << bits)];
    }

    void add(long fingerprint) {
        Bits.set(words, Fingerprints.keep(fingerprint, bits));
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    boolean mayHold(long fingerprint) {
        long bit = Fingerprints.keep(fingerprint, bits);
        // The mask changes nothing, but spares the check of the index.
        return (words[(int) (bit >>> 6) & (words.length - 1)] >>> bit & 1) != 0;
    }
}
