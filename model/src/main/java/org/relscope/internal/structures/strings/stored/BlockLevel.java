package org.relscope.internal.structures.strings.stored;

import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.PackedInts;

/**
 * One level of a block tree. Its blocks are the children of the marked blocks above, from left to right.
 *
 * @param size the positions in a block; the last block of the string may have fewer
 * @param marks D: 1 for a marked block, and 0 for a copy
 * @param pointers P: for each copy, the block in which its leftmost occurrence starts
 * @param offsets O: and where in that block
 * @param counts C: for each block, how often it has each of the symbols that occur
 * @param skipped G: for each copy, how often each symbol occurs in the block that it points to, before the offset
 */
public record BlockLevel(
        int size, Bitmap marks, PackedInts pointers, PackedInts offsets, PackedInts counts, PackedInts skipped) {
    public int blocks() {
        return (int) marks.length();
    }

    public long sizeBits() {
        return marks.sizeBits()
                + Stream.of(pointers, offsets, counts, skipped)
                        .mapToLong(table -> table.bits().sizeBits())
                        .sum();
    }
}
