package org.relscope.internal.core.bits;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.StoredArray;

/**
 * The End-Tagged Dense Code. A codeword is a run of chunks, each a flag bit and then a digit; the flag is set on the
 * last chunk only. The numbers take the shortest codewords first, and every digit pattern is used.
 *
 * <p>A codeword is held in a long with its first bit lowest, as it lies in an array.
 *
 * @param chunkBits 2, 4 or 8
 */
public record Etdc(int chunkBits) {
    /** Set where a word has flags. */
    public long flagMask() {
        return Long.divideUnsigned(-1L, Bits.lowMask(chunkBits));
    }

    /** In bits. */
    public int length(int number) {
        int chunks = 1;
        for (int rest = number >>> digitBits(); rest > 0; rest = (rest - 1) >>> digitBits()) {
            chunks++;
        }
        return chunks * chunkBits;
    }

    public long encode(int number) {
        long codeword = chunk(number) | 1;
        for (int rest = number >>> digitBits(); rest > 0; rest = (rest - 1) >>> digitBits()) {
            codeword = codeword << chunkBits | chunk(rest - 1);
        }
        return codeword;
    }

    public int decode(long codeword) {
        int number = -1;
        for (long rest = codeword; ; rest >>>= chunkBits) {
            int digit = Integer.reverse((int) rest >>> 1) >>> (Integer.SIZE - digitBits());
            number = ((number + 1) << digitBits()) + digit;
            if ((rest & 1) != 0) {
                return number;
            }
        }
    }

    /** The codeword of a number with a space between chunks. */
    public String text(int number) {
        long codeword = encode(number);
        return IntStream.range(0, length(number) / chunkBits)
                .mapToObj(chunk -> StoredArray.bitString(codeword >>> (chunk * chunkBits), chunkBits))
                .collect(Collectors.joining(" "));
    }

    /** A number's last digit behind a clear flag, most significant bit first as the papers print it. */
    private long chunk(int number) {
        return (long) (Integer.reverse(number) >>> (Integer.SIZE - digitBits())) << 1;
    }

    private int digitBits() {
        return chunkBits - 1;
    }
}
