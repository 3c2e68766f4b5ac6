package org.relscope.internal.read;

import java.util.BitSet;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** For the formats that spell out every cell, whose size therefore follows the matrix and not its pairs. */
public final class Cells {
    private Cells() {}

    public static void requireReadable(Input input, int rows, int columns) {
        if ((long) rows * columns > Limits.MOST_CELLS) {
            throw input.error("an image of " + Words.size(rows, columns) + " pixels is over the limit of "
                    + Words.number(Limits.MOST_CELLS));
        }
    }

    public static void requireWritable(Relation relation, String what) {
        if ((long) relation.rows() * relation.columns() > Limits.MOST_CELLS) {
            throw new InputException(what + " of " + Words.size(relation.rows(), relation.columns())
                    + " cells is too large; write .edges or .mtx");
        }
    }

    /** The columns of a row's pairs. */
    public static BitSet ofRow(Relation relation, int row) {
        BitSet ones = new BitSet();
        relation.forEachIn(new Region(row, row, 0, relation.columns() - 1L), (same, column) -> ones.set(column));
        return ones;
    }

    /** Eight cells to a byte from the highest bit, each row starting a new byte. */
    public static byte[] packed(Relation relation, String what) {
        requireWritable(relation, what);
        int stride = (relation.columns() + Byte.SIZE - 1) / Byte.SIZE;
        byte[] bytes = new byte[stride * relation.rows()];
        relation.forEach(
                (row, column) -> bytes[row * stride + column / Byte.SIZE] |= (byte) (0x80 >>> column % Byte.SIZE));
        return bytes;
    }
}
