package org.relscope.internal.structures.strings;

import java.util.Arrays;

/**
 * Finds where pieces of a string first occur, by Karp and Rabin's fingerprints. A match is compared symbol by symbol, so
 * a collision costs only time.
 */
final class LeftmostSearch {
    private static final long PRIME = (1L << 61) - 1;
    private static final long BASE = 0x0123456789abcdefL;

    private final int[] symbols;

    /** The fingerprint of each prefix. */
    private final long[] prefixes;

    LeftmostSearch(int[] symbols) {
        this.symbols = symbols;
        prefixes = new long[symbols.length + 1];
        for (int i = 0; i < symbols.length; i++) {
            prefixes[i + 1] = reduced(times(prefixes[i], BASE) + symbols[i]);
        }
    }

    /**
     * The leftmost occurrence of each piece, in one sweep over the blocks.
     *
     * @param pieces where they start; each lies within the blocks
     * @param blocks where they start, ascending; an occurrence may run through several that adjoin
     */
    int[] leftmost(int[] pieces, int length, int[] blocks, int blockSize) {
        long shift = power(length);
        Waiting waiting = new Waiting(pieces, length, shift);
        for (int block = 0; block < blocks.length && waiting.count > 0; block++) {
            int start = blocks[block];
            while (block + 1 < blocks.length && blocks[block + 1] - blocks[block] == blockSize) {
                block++;
            }
            int end = (int) Math.min(symbols.length, (long) blocks[block] + blockSize);
            for (int at = start; at <= end - length && waiting.count > 0; at++) {
                waiting.offer(at, fingerprint(at, length, shift));
            }
        }
        return waiting.found;
    }

    /** The pieces that have not been found yet, in a hash table with chains. A link is a piece's number plus 1. */
    private final class Waiting {
        private final int[] pieces;
        private final int length;
        private final long[] fingerprints;
        private final int[] heads;
        private final int[] links;
        private final int[] found;
        private int count;

        Waiting(int[] pieces, int length, long shift) {
            this.pieces = pieces;
            this.length = length;
            count = pieces.length;
            fingerprints = new long[count];
            links = new int[count];
            found = new int[count];
            // Most windows then meet an empty chain, which the processor learns to expect.
            heads = new int[Integer.highestOneBit(count + 1) << (count < 1 << 17 ? 5 : 1)];
            for (int piece = 0; piece < count; piece++) {
                fingerprints[piece] = fingerprint(pieces[piece], length, shift);
                links[piece] = heads[slotOf(fingerprints[piece])];
                heads[slotOf(fingerprints[piece])] = piece + 1;
            }
        }

        void offer(int at, long fingerprint) {
            int slot = slotOf(fingerprint);
            for (int piece = heads[slot] - 1, previous = -1; piece >= 0; piece = links[piece] - 1) {
                if (fingerprints[piece] != fingerprint
                        || !Arrays.equals(symbols, at, at + length, symbols, pieces[piece], pieces[piece] + length)) {
                    previous = piece;
                    continue;
                }
                found[piece] = at;
                count--;
                if (previous < 0) {
                    heads[slot] = links[piece];
                } else {
                    links[previous] = links[piece];
                }
            }
        }

        private int slotOf(long fingerprint) {
            return (int) ((fingerprint * BASE) >>> Integer.SIZE) & (heads.length - 1);
        }
    }

    private long fingerprint(int start, int length, long shift) {
        return reduced(prefixes[start + length] + PRIME - times(prefixes[start], shift));
    }

    private static long power(int exponent) {
        long half = exponent == 0 ? 1 : power(exponent / 2);
        return times(times(half, half), exponent % 2 == 0 ? 1 : BASE);
    }

    private static long times(long one, long other) {
        long low = one * other;
        return reduced((Math.multiplyHigh(one, other) << 3 | low >>> 61) + (low & PRIME));
    }

    /** Of a value below twice the prime. */
    private static long reduced(long value) {
        return value - (PRIME & ((PRIME - 1 - value) >> 63));
    }
}
