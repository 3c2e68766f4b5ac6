package org.relscope.internal.structures.blocktree.sources;

/**
 * Karp and Rabin's fingerprint in two dimensions, for sparse blocks: the sum of x^row · y^column over the pairs, modulo
 * 2^64. Divided by the term of one pair, the anchor, it is the same wherever the pattern stands. The anchor is the
 * lowest pair of the leftmost column.
 */
final class Fingerprints {
    private static final long X = 0x9e3779b97f4a7c15L;
    private static final long Y = 0xc2b2ae3d27d4eb4fL;

    static final Powers OF_X = new Powers(X);
    static final Powers OF_Y = new Powers(Y);
    static final Powers OF_INVERSE_X = new Powers(inverse(X));
    static final Powers OF_INVERSE_Y = new Powers(inverse(Y));

    private Fingerprints() {}

    static long term(int row, int column) {
        return OF_X.get(row) * OF_Y.get(column);
    }

    /** The high bits are the well mixed ones. */
    static long keep(long fingerprint, int bits) {
        return fingerprint >>> (Long.SIZE - bits);
    }

    /** Of an odd number modulo 2^64, by Newton's method, which doubles the right bits each time. */
    private static long inverse(long odd) {
        long inverse = odd;
        while (inverse * odd != 1) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** Any power up to 2^31 as the product of three table entries. */
    static final class Powers {
        private static final int DIGIT_BITS = 11;
        private static final int MASK = (1 << DIGIT_BITS) - 1;

        private final long[][] tables = new long[3][MASK + 1];

        Powers(long base) {
            long step = base;
            for (long[] table : tables) {
                table[0] = 1;
                for (int digit = 1; digit <= MASK; digit++) {
                    table[digit] = table[digit - 1] * step;
                }
                step *= table[MASK];
            }
        }

        long get(int exponent) {
            return tables[0][exponent & MASK]
                    * tables[1][exponent >>> DIGIT_BITS & MASK]
                    * tables[2][exponent >>> (2 * DIGIT_BITS)];
        }
    }
}
