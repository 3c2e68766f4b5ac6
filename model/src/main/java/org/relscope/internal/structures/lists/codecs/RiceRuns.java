package org.relscope.internal.structures.lists.codecs;

import java.io.Reader;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;

/**
 * Rice codes of the gaps between columns, the first counted from −1. A row opens with its parameter b in five bits. A
 * number v is v − 1 divided by 2^b in unary, as zeros closed by a 1, and then the remainder in b bits, lowest first. A gap
 * of 1 is followed by how many such gaps there are in a row, in Elias's γ code.
 */
public record RiceRuns() implements Codec {
    private static final int PARAMETER_BITS = 5;

    @Override
    public int unitBits() {
        return 1;
    }

    @Override
    public String listing() {
        return """
                at the start: read b #parameter
                read a Rice code: the next gap #gap #escape
                after a gap of 1: read the run #run""";
    }

    @Override
    public void encode(int[] columns, int count, BitString.Builder out) {
        if (count == 0) {
            return;
        }
        int words = 0;
        for (int i = 0; i < count; i += Math.max(1, runAt(columns, i, count))) {
            words++;
        }
        int b = Bits.widthOf((columns[count - 1] + 1L - count) / words) - 1;
        out.add(b, PARAMETER_BITS);
        for (int i = 0, run; i < count; i += Math.max(1, run)) {
            run = runAt(columns, i, count);
            long rest = Qmx.gap(columns, i) - 1;
            write(rest >>> b, rest, b, out);
            if (run > 0) {
                write(Bits.widthOf(run) - 1, run, Bits.widthOf(run) - 1, out);
            }
        }
    }

    @Override
    public void decode(BitString code, long from, long end, Reader reader) {
        if (from == end) {
            return;
        }
        int b = (int) code.read(from, PARAMETER_BITS);
        boolean goesOn = reader.read(Word.PARAMETER, from, PARAMETER_BITS, b, 0, 0);
        int column = -1;
        for (long position = from + PARAMETER_BITS; goesOn && position < end; ) {
            int zeros = zerosAt(code, position, end);
            long gap = ((long) zeros << b | low(code, position + zeros + 1, b)) + 1;
            goesOn = reader.read(
                    gap == 1 ? Word.ESCAPE : Word.GAP,
                    position,
                    zeros + 1 + b,
                    gap,
                    (int) (column + gap),
                    gap == 1 ? 0 : 1);
            position += zeros + 1 + b;
            if (gap == 1 && goesOn) {
                zeros = zerosAt(code, position, end);
                gap = 1L << zeros | low(code, position + zeros + 1, zeros);
                goesOn = reader.read(Word.RUN, position, 2 * zeros + 1, gap, column + 1, (int) gap);
                position += 2L * zeros + 1;
            }
            column += (int) gap;
        }
    }

    private static int runAt(int[] columns, int from, int count) {
        int end = from;
        while (end < count && Qmx.gap(columns, end) == 1) {
            end++;
        }
        return end - from;
    }

    private static void write(long unary, long value, int lowBits, BitString.Builder out) {
        out.addZeros(unary);
        out.add(true);
        if (lowBits > 0) {
            out.add(value & Bits.lowMask(lowBits), lowBits);
        }
    }

    private static long low(BitString code, long position, int count) {
        return count == 0 ? 0 : code.read(position, count);
    }

    private static int zerosAt(BitString code, long position, long end) {
        for (int zeros = 0; ; zeros += Long.SIZE) {
            long bits = code.read(position + zeros, (int) Math.min(Long.SIZE, end - position - zeros));
            if (bits != 0) {
                return zeros + Long.numberOfTrailingZeros(bits);
            }
        }
    }
}
