package org.relscope.internal.structures.strings.stored;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.bits.Slice;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Progress;

/**
 * The levels of a wavelet matrix. Level 0 has the highest bit of each symbol. The next level has the next bit, with the
 * symbols that had a 0 moved before those that had a 1, and so on.
 */
public record MatrixLevels(int length, List<Bitmap> bitmaps) {
    public static final String ZEROS = "Z";

    public static MatrixLevels of(Sequence string, BitmapCoding coding, Progress progress) {
        int height = string.alphabet().bitsPerSymbol();
        int[] symbols = string.toArray();
        int[] withOne = new int[symbols.length];
        List<Bitmap> bitmaps = new ArrayList<>();
        for (int level = 0; level < height; level++) {
            progress.report("Building", level, height);
            BitString.Builder bits = new BitString.Builder();
            bits.reserve(symbols.length);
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
            bitmaps.add(coding.selectable(bits.build()));
        }
        return new MatrixLevels(symbols.length, List.copyOf(bitmaps));
    }

    public static String nameOf(int level) {
        return "B" + level;
    }

    public int height() {
        return bitmaps.size();
    }

    public int bitOf(int symbol, int level) {
        return symbol >>> (height() - 1 - level) & 1;
    }

    public int get(int level, int entry) {
        return (int) bitmaps.get(level).symbolAt(entry);
    }

    public int zeros(int level) {
        return (int) bitmaps.get(level).count(false);
    }

    public int rank(int level, int bit, int entry) {
        return (int) bitmaps.get(level).rank(bit == 1, entry);
    }

    public int select(int level, int bit, int j) {
        return (int) bitmaps.get(level).select(bit == 1, j);
    }

    public Slice array(int level) {
        return Slice.all(nameOf(level), bitmaps.get(level));
    }
}
