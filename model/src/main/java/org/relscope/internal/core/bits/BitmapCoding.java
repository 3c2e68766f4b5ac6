package org.relscope.internal.core.bits;

/** The two ways to store a structure's bitmaps. */
public enum BitmapCoding {
    PLAIN,
    RRR;

    public Bitmap ranked(BitString bits) {
        return this == PLAIN ? new BitVector(bits) : new RrrBitmap(bits);
    }

    /** For bits on which select is as common as rank. */
    public Bitmap selectable(BitString bits) {
        if (this == RRR) {
            return new RrrBitmap(bits);
        }
        return SampledSequence.isShort(bits.length()) ? new QuickSelectBitmap(bits) : new QuickBitmap(bits);
    }

    /** For bits that are only read. */
    public BitSource stored(BitString bits) {
        return this == PLAIN ? bits : new RrrBitmap(bits);
    }
}
