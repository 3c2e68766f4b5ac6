package org.relscope.internal.structures.blocktree.pointers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.PackedInts;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;

/**
 * The arrays that a block tree has beyond a k²-tree's. N has a bit for each 0 of T, set for a pointer. D counts the
 * pointers above each depth. For each depth, P says how far back in T the source's top left node is, and O holds the
 * source's offsets in that node, x and then y.
 *
 * <p>Below the last level with a pointer, N is all zeros. That tail is often half of it, and is not stored. If the leaves are
 * coded, so is the rest of N, which is nearly all zeros too.
 */
public final class Pointers {
    public static final String N = "N";
    public static final String D = "D";

    private final Bitmap isPointer;
    private final Depth[] depths;
    private final long[] above;

    /** A bit for each depth that has a pointer. */
    private final long occupiedDepths;

    /** Where a copy has its cells from: the block of its own size at these offsets from the node at a position of T. */
    public record Source(long position, long rowOffset, long columnOffset) {}

    public record Depth(PackedInts distances, PackedInts offsets) {
        /** What one pointer takes. */
        public int bits() {
            return distances.width() + 2 * offsets.width();
        }
    }

    /** The depths come in order, from 1 to the last above the cells. */
    public Pointers(Bitmap isPointer, List<Depth> depths) {
        this.isPointer = isPointer;
        this.depths = depths.toArray(Depth[]::new);
        above = new long[depths.size() + 2];
        for (int depth = 1; depth <= depths.size(); depth++) {
            above[depth + 1] = above[depth] + at(depth).distances().length();
        }
        occupiedDepths = IntStream.rangeClosed(1, depths.size())
                .filter(depth -> above[depth + 1] > above[depth])
                .mapToLong(depth -> 1L << depth)
                .sum();
    }

    public static String distancesName(int depth) {
        return "P" + depth;
    }

    public static String offsetsName(int depth) {
        return "O" + depth;
    }

    /** N without its tail. */
    public Bitmap flags() {
        return isPointer;
    }

    public Depth at(int depth) {
        return depths[depth - 1];
    }

    /** D[depth]. */
    public long above(int depth) {
        return above[depth];
    }

    public boolean existAt(int depth) {
        return (occupiedDepths >>> depth & 1) != 0;
    }

    /** The place in P of the pointer with this bit of N. */
    public long indexOf(int depth, long flag) {
        return isPointer.rank1(flag) - above[depth] - 1;
    }

    /** For the pointer at a position of T, which has this place in P. */
    public Source sourceOf(int depth, long position, long index) {
        Depth tables = at(depth);
        return new Source(
                position - tables.distances().get(index),
                tables.offsets().get(2 * index + 1),
                tables.offsets().get(2 * index));
    }

    /** D and each depth's P and O. */
    public List<StoredArray> tables() {
        List<StoredArray> tables = new ArrayList<>();
        tables.add(StoredArray.ofIntegers(
                D,
                "pointers above",
                depths.length + 1L,
                count() == 0 ? 0 : Bits.widthOf(count()),
                depth -> above[(int) depth],
                List.of(new Segment("by depth", 0, 0, depths.length + 1L, 1))));
        for (int depth = 1; depth <= depths.length; depth++) {
            tables.add(table(distancesName(depth), "distances back", at(depth).distances(), depth, 1));
            tables.add(table(offsetsName(depth), "offsets x, y", at(depth).offsets(), depth, 2));
        }
        return tables;
    }

    public long dataBits() {
        return isPointer.dataBits() + tableBits(BitString::length, Bits.widthOf(count()));
    }

    public long sizeBits() {
        return isPointer.sizeBits() + tableBits(BitString::sizeBits, Long.SIZE);
    }

    private long count() {
        return isPointer.count(true);
    }

    /** With no pointer at all, D is only zeros and no query reads it. */
    private long tableBits(ToLongFunction<BitString> size, int bitsInD) {
        return (count() == 0 ? 0 : (depths.length + 1L) * bitsInD)
                + Arrays.stream(depths)
                        .mapToLong(depth -> size.applyAsLong(depth.distances().bits())
                                + size.applyAsLong(depth.offsets().bits()))
                        .sum();
    }

    private static StoredArray table(String name, String role, PackedInts values, int depth, int groupSize) {
        List<Segment> segments = Segment.whole("level " + depth, depth, values.length(), groupSize);
        return StoredArray.ofIntegers(name, role, values.length(), values.width(), values::get, segments);
    }
}
