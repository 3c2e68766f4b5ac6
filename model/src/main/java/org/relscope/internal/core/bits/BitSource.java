package org.relscope.internal.core.bits;

/** Bits that can be read, however they are stored. */
public interface BitSource {
    long length();

    boolean get(long position);

    /** Reads 1 to 64 bits; the first is the lowest. */
    long read(long position, int count);

    /** What the bits take as they are coded, without any directory. */
    default long dataBits() {
        return length();
    }

    long sizeBits();
}
