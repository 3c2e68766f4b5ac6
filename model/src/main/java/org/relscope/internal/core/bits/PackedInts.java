package org.relscope.internal.core.bits;

/** Non-negative integers of one width, packed with no gaps. */
public record PackedInts(BitString bits, int width) {
    /** Packs values that all fit in the width; with a width of 64, any longs. */
    public static PackedInts of(long[] values, int width) {
        BitString.Builder bits = new BitString.Builder();
        for (long value : values) {
            bits.add(value, width);
        }
        return new PackedInts(bits.build(), width);
    }

    public long length() {
        return bits.length() / width;
    }

    public long get(long index) {
        return bits.read(index * width, width);
    }
}
