package org.relscope.internal.structures.strings.stored;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Progress;

/**
 * The levels of a wavelet matrix. Level 0 has the highest bit of each symbol. The next level has the next bit, with the
 * symbols that had a 0 moved before those that had a 1, and so on. The levels are stored end to end.
 */
public record MatrixLevels(int length, int height, Bitmap joined, List<Integer> zeroCounts) {
    public static final String JOINED = "W";
    public static final String ZEROS = "Z";

    public static MatrixLevels of(Sequence string, BitmapCoding coding, Progress progress) {
        int height = string.alphabet().bitsPerSymbol();
        int[] symbols = string.toArray();
        int[] withOne = new int[symbols.length];
        BitString.Builder bits = new BitString.Builder();
        bits.reserve((long) height * symbols.length);
        List<Integer> zeros = new ArrayList<>();
        for (int level = 0; level < height; level++) {
            progress.report("Building", level, height);

            int ones = 0;
            for (int i = 0; i < symbols.length; i++) {
                int bit = symbols[i] >>> (height - 1 - level) & 1;
                bits.add(bit, 1);
                // The symbol goes to both sides, and is overwritten on the wrong one. That spares a branch.
                withOne[ones] = symbols[i];
                symbols[i - ones] = symbols[i];
                ones += bit;
            }
            System.arraycopy(withOne, 0, symbols, symbols.length - ones, ones);
            zeros.add(symbols.length - ones);
        }
        return new MatrixLevels(symbols.length, height, coding.selectable(bits.build()), List.copyOf(zeros));
    }

    public static String nameOf(int level) {
        return "B" + level;
    }

    public long start(int level) {
        return (long) level * length;
    }

    public int bitOf(int symbol, int level) {
        return symbol >>> (height() - 1 - level) & 1;
    }

    public int get(int level, int entry) {
        return (int) array(level).get(entry);
    }

    public int zeros(int level) {
        return zeroCounts.get(level);
    }

    public int rank(int level, int bit, int entry) {
        return (int) array(level).countBefore(Symbols.bit(bit == 1), entry + 1L);
    }

    public int select(int level, int bit, int j) {
        return (int) (joined.select(bit == 1, joined.countBefore(Symbols.bit(bit == 1), start(level)) + j)
                - start(level));
    }

    public Slice array(int level) {
        return new Slice(joined, start(level), length, nameOf(level), nameOf(level), false);
    }
}
