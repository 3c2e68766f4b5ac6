package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.DumpedArray;

/**
 * How a stream of bits is laid in bytes. Reversing the bits of a word, or its bytes, flips some low bits of every
 * address, so each order of words is one mask: bit i of the stream is bit {@code i ^ mask} of the file.
 *
 * @param spread the bytes that each bit takes, or 0 if the bits are packed
 */
record WordOrder(int mask, int spread) {
    /** Also little-endian words of any size that are filled from their lowest bit. */
    static final WordOrder LOWEST_FIRST = new WordOrder(0, 0);

    /** The likeliest first. */
    static final List<WordOrder> ALL = Stream.concat(
                    IntStream.of(0, 7, 63, 56, 31, 24, 15, 8, 4, 3).mapToObj(mask -> new WordOrder(mask, 0)),
                    IntStream.of(1, 4).mapToObj(spread -> new WordOrder(0, spread)))
            .toList();

    /** For each power of two, the bits whose address lacks it. */
    private static final long[] LOW_HALVES = {
        0x5555555555555555L,
        0x3333333333333333L,
        0x0f0f0f0f0f0f0f0fL,
        0x00ff00ff00ff00ffL,
        0x0000ffff0000ffffL,
        0x00000000ffffffffL
    };

    int wordBytes() {
        return spread > 0 ? spread : mask / Byte.SIZE + 1;
    }

    /** The whole words that so many bits take. */
    long bytesFor(long bits) {
        long wordBits = (long) wordBytes() * Byte.SIZE;
        return spread > 0 ? bits * spread : (bits + wordBits - 1) / wordBits * wordBytes();
    }

    long fileBit(long streamBit) {
        return spread > 0 ? streamBit * spread * Byte.SIZE : streamBit ^ mask;
    }

    long streamBit(long fileBit) {
        return spread > 0 ? fileBit / Byte.SIZE / spread : fileBit ^ mask;
    }

    /** Turns 64 bits of the stream into those of the file, and back. */
    long shuffled(long word) {
        long result = word;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int distance = Integer.lowestOneBit(rest);
            long low = LOW_HALVES[Integer.numberOfTrailingZeros(rest)];
            result = (result & low) << distance | (result >>> distance & low);
        }
        return result;
    }

    /** The n-th 64 bits of a stream that starts at a byte, still {@link #shuffled}. Beyond the file they are zeros. */
    long rawWord(ByteBuffer file, int start, long n) {
        long at = start + n * (spread > 0 ? (long) Long.SIZE * spread : Long.BYTES);
        if (spread == 0 && at + Long.BYTES <= file.limit()) {
            return file.getLong((int) at);
        }
        long word = 0;
        int stride = Math.max(1, spread);
        for (int item = 0; item < (spread > 0 ? Long.SIZE : Long.BYTES) && at < file.limit(); item++, at += stride) {
            long value = Byte.toUnsignedLong(file.get((int) at));
            word |= spread > 0 ? (value & 1) << item : value << (item * Byte.SIZE);
        }
        return word;
    }

    /** Whether a stream of this length may start at a byte: spread bits are all 0 or 1. */
    boolean mayStartAt(ByteBuffer file, int start, long bits) {
        if (spread > 0 && start + bits * spread - spread >= file.limit()) {
            return false;
        }
        for (int at = 0; at < Math.min(bits, Short.SIZE) * spread - spread + Math.min(1, spread); at++) {
            if (Byte.toUnsignedInt(file.get(start + at)) > (at % spread == 0 ? 1 : 0)) {
                return false;
            }
        }
        return true;
    }

    DumpedArray read(ByteBuffer file, int start, long bits) {
        BitString.Builder stream = new BitString.Builder();
        for (long done = 0; done < bits; done += Long.SIZE) {
            int count = (int) Math.min(Long.SIZE, bits - done);
            stream.add(shuffled(rawWord(file, start, done / Long.SIZE)) & Bits.lowMask(count), count);
        }
        return DumpedArray.of(stream.build(), 0);
    }

    @Override
    public String toString() {
        if (spread > 0) {
            return "one bit to " + (spread == 1 ? "a byte" : "an integer of " + spread * Byte.SIZE + " bits");
        }
        boolean isHighestFirst = mask % 2 == 1;
        String filled = "filled from the " + (isHighestFirst ? "highest" : "lowest") + " bit";
        if (mask == 3 || mask == 4) {
            return "nibbles " + filled + ", the " + (mask == 4 ? "high" : "low") + " one of each byte first";
        }
        return wordBytes() == 1
                ? "bytes, or " + (isHighestFirst ? "big" : "little") + "-endian words, " + filled
                : (isHighestFirst ? "little" : "big") + "-endian words of " + wordBytes() * Byte.SIZE + " bits, "
                        + filled;
    }
}
