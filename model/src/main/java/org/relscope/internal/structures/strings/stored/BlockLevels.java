package org.relscope.internal.structures.strings.stored;

import java.util.List;
import org.relscope.internal.core.bits.PackedInts;

/**
 * All that a block tree stores.
 *
 * @param leaves L: the symbols of the marked blocks of the last level
 */
public record BlockLevels(int length, int arity, Histogram symbols, List<BlockLevel> levels, PackedInts leaves) {
    public static final String LEAVES = "L";

    public int height() {
        return levels.size();
    }

    /** The root's children are level 1. */
    public BlockLevel level(int number) {
        return levels.get(number - 1);
    }

    public StringBlock block(int level, int index) {
        return new StringBlock(this, level, index);
    }

    public long sizeBits() {
        return levels.stream().mapToLong(BlockLevel::sizeBits).sum()
                + leaves.bits().sizeBits()
                + symbols.sizeBits();
    }
}
