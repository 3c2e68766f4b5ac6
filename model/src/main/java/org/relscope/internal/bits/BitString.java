package org.relscope.internal.bits;

import java.util.Arrays;

/** An immutable sequence of bits with no directory: it can be read, but not ranked. */
public final class BitString {
    final long[] words;
    private final long length;

    private BitString(long[] words, long length) {
        this.words = words;
        this.length = length;
    }

    public long length() {
        return length;
    }

    public boolean get(long position) {
        return Bits.get(words, position);
    }

    /** Reads 1 to 64 bits; the first is the lowest. */
    public long read(long position, int count) {
        return Bits.read(words, position, count);
    }

    public void copyTo(long from, long[] target, long count) {
        Bits.copy(words, from, target, 0, count);
    }

    public long sizeBits() {
        return (long) words.length * Long.SIZE;
    }

    /** Collects bits from first to last. */
    public static final class Builder {
        private long[] words = new long[2];
        private long length;

        public long length() {
            return length;
        }

        public void add(boolean bit) {
            add(bit ? 1 : 0, 1);
        }

        /** Appends the lowest 1 to 64 bits of a value that has no others. */
        public void add(long bits, int count) {
            reserve(count);
            Bits.write(words, length, count, bits);
            length += count;
        }

        public void addAll(Builder other) {
            reserve(other.length);
            Bits.copy(other.words, 0, words, length, other.length);
            length += other.length;
        }

        public BitString build() {
            return new BitString(Arrays.copyOf(words, Bits.wordsFor(length)), length);
        }

        private void reserve(long more) {
            if (length + more > (long) words.length * Long.SIZE) {
                words = Arrays.copyOf(words, Bits.wordsFor(length + more + length / 2));
            }
        }
    }
}
