package org.relscope.internal.core.bits;

import java.util.Arrays;
import org.relscope.internal.core.sequence.Sequence;

/** An immutable sequence of bits with no directory: it can be read, but not ranked. */
public final class BitString implements BitSource {
    final long[] words;
    private final long length;

    BitString(long[] words, long length) {
        this.words = words;
        this.length = length;
    }

    public static BitString of(Sequence bitmap) {
        Builder bits = new Builder();
        bits.reserve(bitmap.length());
        bitmap.forEachWord(bits::add);
        return bits.build();
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public boolean get(long position) {
        return Bits.get(words, position);
    }

    @Override
    public long read(long position, int count) {
        return Bits.read(words, position, count);
    }

    /** The ones in positions {@code from} to before {@code end}, counted a word at a time. */
    public long count(long from, long end) {
        long ones = 0;
        for (long at = from; at < end; at += Long.SIZE) {
            ones += Long.bitCount(read(at, (int) Math.min(Long.SIZE, end - at)));
        }
        return ones;
    }

    /** The j-th bit of a value from a position on, or −1 if that is more than so many words further. There must be j. */
    public long selectFrom(boolean bit, long start, long j, int mostWords) {
        long flip = bit ? 0 : -1;
        int first = (int) (start >>> 6);
        int word = first;
        long candidates = (words[word] ^ flip) & (-1L << start);
        long left = j;
        while (Long.bitCount(candidates) < left) {
            if (word - first == mostWords) {
                return -1;
            }
            left -= Long.bitCount(candidates);
            candidates = words[++word] ^ flip;
        }
        return ((long) word << 6) + Bits.select(candidates, (int) left);
    }

    public void copyTo(long from, long[] target, long count) {
        Bits.copy(words, from, target, 0, count);
    }

    @Override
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

        public void addZeros(long count) {
            reserve(count);
            length += count;
        }

        /** Turns a zero that has been added into a one. */
        public void set(long position) {
            Bits.set(words, position);
        }

        public void addAll(Builder other) {
            addAll(other.words, other.length);
        }

        public void addAll(BitString other) {
            addAll(other.words, other.length);
        }

        private void addAll(long[] source, long count) {
            reserve(count);
            Bits.copy(source, 0, words, length, count);
            length += count;
        }

        public BitString build() {
            return new BitString(Arrays.copyOf(words, Bits.wordsFor(length)), length);
        }

        /** Makes room for so many more bits. */
        public void reserve(long more) {
            if (length + more > (long) words.length * Long.SIZE) {
                words = Arrays.copyOf(words, Bits.wordsFor(length + more + length / 2));
            }
        }
    }
}
