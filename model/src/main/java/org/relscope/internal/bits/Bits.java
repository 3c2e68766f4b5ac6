package org.relscope.internal.bits;

/** Operations on bits held in an array of words. */
public final class Bits {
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
        int word = (int) (position >>> 6);
        int offset = (int) (position & 63);
        long bits = words[word] >>> offset;
        if (offset + count > Long.SIZE) {
            bits |= words[word + 1] << (Long.SIZE - offset);
        }
        return bits & lowMask(count);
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
        long rest = word;
        int left = j;
        int offset = 0;
        for (int half = Long.SIZE / 2; half > 0; half /= 2) {
            int inLowHalf = Long.bitCount(rest & lowMask(half));
            if (inLowHalf < left) {
                left -= inLowHalf;
                rest >>>= half;
                offset += half;
            }
        }
        return offset;
    }
}
