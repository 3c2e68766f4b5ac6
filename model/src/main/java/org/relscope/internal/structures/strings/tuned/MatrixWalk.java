package org.relscope.internal.structures.strings.tuned;

import static org.relscope.internal.structures.strings.tuned.BinaryTreeWalk.pick;

import java.util.stream.IntStream;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.structures.strings.stored.MatrixLevels;

/** Access, rank and select on a wavelet matrix, with no object for an interval and no branch on a bit, which could not be predicted. */
public final class MatrixWalk {
    private final Bitmap[] levels;
    private final int[] zeros;
    private final int length;

    public MatrixWalk(MatrixLevels matrix) {
        levels = matrix.bitmaps().toArray(Bitmap[]::new);
        zeros = IntStream.range(0, levels.length).map(matrix::zeros).toArray();
        length = matrix.length();
    }

    public int access(int position) {
        int symbol = 0;
        for (int level = 0, i = position; level < levels.length; level++) {
            int one = -(int) levels[level].symbolAt(i);
            i = down(level, one, i);
            symbol = 2 * symbol - one;
        }
        return symbol;
    }

    public int rank(int symbol, int position) {
        int before = -1;
        int last = position;
        for (int level = 0; level < levels.length && before < last; level++) {
            int one = maskOf(symbol, level);
            before = down(level, one, before);
            last = down(level, one, last);
        }
        return last - before;
    }

    public int select(int symbol, long j) {
        int before = -1;
        int last = length - 1;
        for (int level = 0; level < levels.length; level++) {
            int one = maskOf(symbol, level);
            before = down(level, one, before);
            last = down(level, one, last);
        }
        if (j > last - before) {
            return -1;
        }
        int i = before + (int) j;
        for (int level = levels.length - 1; level >= 0; level--) {
            int one = maskOf(symbol, level);
            i = (int) levels[level].select(one != 0, i + 1L - (zeros[level] & one));
        }
        return i;
    }

    /** Where the last zero or one up to an entry, which may be −1, lies on the next level. */
    private int down(int level, int one, int entry) {
        int ones = entry < 0 ? 0 : (int) levels[level].rank1(entry);
        return pick(one, zeros[level] + ones - 1, entry - ones);
    }

    private int maskOf(int symbol, int level) {
        return -(symbol >>> (levels.length - 1 - level) & 1);
    }
}
