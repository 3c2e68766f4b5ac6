package org.relscope.internal.structures.blocktree.sources;

import java.util.Arrays;
import org.relscope.internal.core.support.PairKeys;

/**
 * The fingerprints of one block, with its anchor given from its top left corner.
 *
 * @param fingerprint of its pattern, wherever that stands
 * @param pinned the same, but only for a pattern that is as far below the top of its window
 * @param head likewise for its first {@link #HEAD_COLUMNS} columns that have a pair
 */
record BlockPrint(long fingerprint, long pinned, long head, int anchorRow, int anchorColumn) {
    static final int HEAD_COLUMNS = 8;

    /** Takes the pairs as keys from the block's corner, in the order of the tree. */
    static BlockPrint of(long[] pairs) {
        int[] columns = new int[HEAD_COLUMNS];
        long[] sums = new long[HEAD_COLUMNS];
        Arrays.fill(columns, Integer.MAX_VALUE);
        long sum = 0;
        int anchorRow = 0;
        for (long pair : pairs) {
            int column = PairKeys.column(pair);
            long term = Fingerprints.term(PairKeys.row(pair), column);
            sum += term;
            if (column > columns[HEAD_COLUMNS - 1]) {
                continue;
            }
            int place = 0;
            while (columns[place] < column) {
                place++;
            }
            if (columns[place] > column) {
                System.arraycopy(columns, place, columns, place + 1, HEAD_COLUMNS - 1 - place);
                System.arraycopy(sums, place, sums, place + 1, HEAD_COLUMNS - 1 - place);
                columns[place] = column;
                sums[place] = 0;
            }
            sums[place] += term;
            // Within one column, the order of the tree runs downwards.
            anchorRow = place == 0 ? PairKeys.row(pair) : anchorRow;
        }
        long inverse = Fingerprints.OF_INVERSE_Y.get(columns[0]);
        return new BlockPrint(
                sum * inverse * Fingerprints.OF_INVERSE_X.get(anchorRow),
                sum * inverse,
                Arrays.stream(sums).sum() * inverse,
                anchorRow,
                columns[0]);
    }
}
