package org.relscope.internal.structures.lists.codecs;

import java.io.Reader;
import org.relscope.internal.core.bits.BitString;

/**
 * Trotman's QMX on the gaps between columns, the first counted from −1. Gaps of one width fill a block of 128 or 256 bits.
 * A selector byte names the packing in its high half, and in its low half how many such blocks follow, less one. The
 * packing of no bits stands for 256 gaps of 1, and a gap of 0 pads a row's last block.
 */
public record Qmx() implements Codec {
    private static final int[] WIDTHS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 21, 32};
    private static final int[] COUNTS = {256, 128, 64, 40, 32, 24, 20, 36, 16, 28, 12, 20, 8, 12, 4};
    private static final int LONGEST_RUN = 16;
    private static final int NARROW_BLOCK = 128;

    /** Such as "4×32". */
    static String packingOf(long selector) {
        return COUNTS[(int) selector >>> 4] + "×" + WIDTHS[(int) selector >>> 4];
    }

    static int blocksOf(long selector) {
        return (int) (selector & 0xf) + 1;
    }

    public static long gap(int[] columns, int index) {
        return columns[index] - (index == 0 ? -1L : columns[index - 1]);
    }

    @Override
    public int unitBits() {
        return Byte.SIZE;
    }

    @Override
    public String listing() {
        return """
                before some blocks: read a selector #selector
                read the next gap at its width #gap #run
                read past the rest of the block #padding""";
    }

    @Override
    public void encode(int[] columns, int count, BitString.Builder out) {
        for (int next = 0; next < count; ) {
            int packing = packingAt(columns, next, count);
            int blocks = 1;
            while (blocks < LONGEST_RUN
                    && next + blocks * COUNTS[packing] < count
                    && packingAt(columns, next + blocks * COUNTS[packing], count) == packing) {
                blocks++;
            }
            out.add(packing << 4 | (blocks - 1), Byte.SIZE);
            for (int block = 0; block < blocks; block++, next += COUNTS[packing]) {
                long end = out.length() + blockBits(packing);
                for (int i = next; WIDTHS[packing] > 0 && i < Math.min(count, next + COUNTS[packing]); i++) {
                    out.add(gap(columns, i), WIDTHS[packing]);
                }
                out.addZeros(end - out.length());
            }
        }
    }

    @Override
    public void decode(BitString code, long from, long end, Reader reader) {
        int column = -1;
        boolean goesOn = true;
        for (long position = from; goesOn && position < end; ) {
            long selector = code.read(position, Byte.SIZE);
            int packing = (int) selector >>> 4;
            int width = WIDTHS[packing];
            int ones = width == 0 ? blocksOf(selector) * COUNTS[packing] : 0;
            goesOn = reader.read(Word.SELECTOR, position, Byte.SIZE, selector, column + 1, ones);
            column += ones;
            position += Byte.SIZE;
            for (int block = 0; goesOn && width > 0 && block < blocksOf(selector); block++) {
                long blockEnd = position + blockBits(packing);
                for (int i = 0;
                        goesOn && i < COUNTS[packing] && code.read(position, width) != 0;
                        i++, position += width) {
                    long gap = code.read(position, width);
                    column += (int) gap;
                    goesOn = reader.read(Word.GAP, position, width, gap, column, 1);
                }
                goesOn = goesOn
                        && (position == blockEnd
                                || reader.read(Word.PADDING, position, (int) (blockEnd - position), 0, 0, 0));
                position = blockEnd;
            }
        }
    }

    /** The packing that spends the fewest bits on each of the gaps that it would take. */
    private static int packingAt(int[] columns, int from, int count) {
        int best = WIDTHS.length - 1;
        for (int packing = best - 1; packing >= 0; packing--) {
            int taken = Math.min(COUNTS[packing], count - from);
            int fitting = 0;
            while (fitting < taken && gap(columns, from + fitting) <= Math.max(1, (1L << WIDTHS[packing]) - 1)) {
                fitting++;
            }
            boolean fits = fitting == (WIDTHS[packing] == 0 ? COUNTS[packing] : taken);
            if (fits
                    && (long) blockBits(packing) * Math.min(COUNTS[best], count - from)
                            <= (long) blockBits(best) * taken) {
                best = packing;
            }
        }
        return best;
    }

    private static int blockBits(int packing) {
        return (COUNTS[packing] * WIDTHS[packing] + NARROW_BLOCK - 1) / NARROW_BLOCK * NARROW_BLOCK;
    }
}
