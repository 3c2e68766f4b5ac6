package org.relscope.internal.core.bits;

/** Operations on bits held in an array of words. */
public final class Bits {
    private static final long EACH_BYTE = 0x0101010101010101L;

    /** The offset of a set bit within a byte, by the set bits before it and then by the byte. */
    private static final byte[] SELECT_IN_BYTE = selectInByte();

    private Bits() {}

    public static int wordsFor(long bits) {
        return Math.toIntExact((bits + Long.SIZE - 1) / Long.SIZE);
    }

    /** The bits needed to write a value; at least 1. */
    public static int widthOf(long value) {
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(value));
    }

    /** A word whose lowest 1 to 64 bits are set. */
    public static long lowMask(int count) {
        return -1L >>> (Long.SIZE - count);
    }

    public static boolean get(long[] words, long position) {
        return (words[(int) (position >>> 6)] >>> position & 1) != 0;
    }

    public static void set(long[] words, long position) {
        words[(int) (position >>> 6)] |= 1L << position;
    }

    /** Reads 1 to 64 bits. */
    public static long read(long[] words, long position, int count) {
        // Without a branch: if the bits lie in one word, its second copy lands above them and is masked out.
        long low = words[(int) (position >>> 6)] >>> position;
        long high = words[(int) ((position + count - 1) >>> 6)] << 1 << ~position;
        return (low | high) & lowMask(count);
    }

    /** Overwrites 1 to 64 bits with a value that fits in them. */
    public static void write(long[] words, long position, int count, long bits) {
        int word = (int) (position >>> 6);
        int offset = (int) (position & 63);
        words[word] = (words[word] & ~(lowMask(count) << offset)) | (bits << offset);
        if (offset + count > Long.SIZE) {
            int written = Long.SIZE - offset;
            words[word + 1] = (words[word + 1] & ~(lowMask(count) >>> written)) | (bits >>> written);
        }
    }

    /** Copies between different arrays. */
    public static void copy(long[] source, long from, long[] target, long to, long count) {
        for (long done = 0; done < count; done += Long.SIZE) {
            int piece = (int) Math.min(Long.SIZE, count - done);
            write(target, to + done, piece, read(source, from + done, piece));
        }
    }

    /** The offset of a word's j-th set bit, counting j from 1. */
    public static int select(long word, int j) {
        // Without branches, which would be mispredicted: byte i of the sums counts the ones in bytes 0 to i.
        long pairs = word - (word >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        long sums = ((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL) * EACH_BYTE;
        long topBits = EACH_BYTE << 7;
        int offset = Byte.SIZE * Long.bitCount(((j - 1) * EACH_BYTE + topBits - sums) & topBits);
        int left = j - 1 - (int) (sums << Byte.SIZE >>> offset & 0xff);
        return offset + SELECT_IN_BYTE[left << Byte.SIZE | (int) (word >>> offset & 0xff)];
    }

    private static byte[] selectInByte() {
        byte[] table = new byte[Byte.SIZE << Byte.SIZE];
        for (int value = 0; value < 1 << Byte.SIZE; value++) {
            for (int rest = value, before = 0; rest != 0; rest &= rest - 1, before++) {
                table[before << Byte.SIZE | value] = (byte) Integer.numberOfTrailingZeros(rest);
            }
        }
        return table;
    }
}
