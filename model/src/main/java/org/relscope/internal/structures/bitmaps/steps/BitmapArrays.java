package org.relscope.internal.structures.bitmaps.steps;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;

/** The names of the bitmaps' arrays, and how views are to see them. */
public final class BitmapArrays {
    public static final String B = "B";
    public static final String SUPERBLOCKS = "superblocks";
    public static final String BLOCKS = "blocks";
    public static final String CLASSES = "classes";
    public static final String OFFSETS = "offsets";
    public static final String COUNTS = "counts";
    public static final String POINTERS = "pointers";
    public static final String HIGH = "high";
    public static final String LOW = "low";

    private BitmapArrays() {}

    public static String samplesOf(boolean bit) {
        return bit ? "select1" : "select0";
    }

    /** The level chooses the hue. */
    public static List<Segment> segment(String title, int level, long length, int groupSize) {
        return length == 0 ? List.of() : List.of(new Segment(title, level, 0, length, groupSize));
    }

    /** B, for a structure that works its bits out. */
    public static StoredArray implied(String title, long length, int groupSize, LongPredicate bits) {
        return StoredArray.ofBits(B, "not stored", length, bits, segment(title, 1, length, groupSize))
                .partlyImplied(true);
    }

    public static StoredArray integers(
            String name, String role, String title, int level, long length, int width, LongUnaryOperator entries) {
        return new StoredArray(
                name, role, StoredArray.Kind.INTEGERS, length, width, entries, segment(title, level, length, 1));
    }

    public static StoredArray integers(String name, String role, String title, int level, PackedInts values) {
        return integers(name, role, title, level, values.length(), values.width(), values::get);
    }
}
