package org.relscope.internal.core.bits;

import java.util.Arrays;
import java.util.List;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.LongList;

/**
 * The compressed bitmap of Raman, Raman and Rao. Each block of bits is stored as its class, which is its number of ones,
 * and its offset, which is its place among all blocks of that class in lexicographic order. A block that is nearly empty
 * or nearly full has few like it, and so a short offset. Every few blocks, a sample holds the ones so far and where the
 * next offset starts.
 */
public final class RrrBitmap implements Bitmap {
    /** The most for which an offset fits in a word and a class in 6 bits. */
    public static final int BLOCK = 63;

    private static final int BLOCKS_PER_SAMPLE = 32;

    // As with the plain directory, a classroom example gets blocks that can be decoded by hand.
    private static final int SHORT_LENGTH = 256;
    private static final int SHORT_BLOCK = 7;
    private static final int SHORT_BLOCKS_PER_SAMPLE = 4;

    private static final long[][] BINOMIALS = binomials();

    final int blockBits;
    final int blocksPerSample;
    private final long length;
    private final long ones;
    private final int[] offsetWidths;
    private final PackedInts classes;
    private final BitString offsets;
    private final PackedInts sampledOnes;
    private final PackedInts sampledPointers;

    /** What comes before a block: the ones, and the bits of offsets. */
    public record Place(long ones, long pointer) {}

    /** Hears what a query reads. */
    public interface Listener {
        Listener NONE = new Listener() {};

        /** A select's search has found so many of its bits before a sample. */
        default void compared(long sample, long count) {}

        default void sampled(long sample) {}

        /** The counts are those after the block. */
        default void passed(long block, long ones, long pointer) {}

        default void reached(long block, Place place) {}

        /** With so many ones left to place, {@code withZero} blocks have a 0 at this bit, and they come first. */
        default void decoding(int bit, int ones, long offset, long withZero) {}

        default void decoded(long word, int count) {}
    }

    /** Hears the blocks being coded. */
    public interface EncodingListener {
        EncodingListener NONE = new EncodingListener() {};

        default void sampled(long sample) {}

        default void classified(long block) {}

        /** The 1 at this bit, the first of so many, puts the block after {@code withZero} others. */
        default void skipped(int bit, int ones, long withZero) {}

        default void encoded(long pointer, long offset) {}
    }

    public RrrBitmap(BitString bits) {
        this(bits, usualBlock(bits.length()), EncodingListener.NONE);
    }

    public RrrBitmap(BitString bits, int blockBits, EncodingListener listener) {
        this.blockBits = blockBits;
        length = bits.length();
        blocksPerSample = length <= SHORT_LENGTH ? SHORT_BLOCKS_PER_SAMPLE : BLOCKS_PER_SAMPLE;
        offsetWidths = new int[blockBits + 1];
        Arrays.setAll(offsetWidths, count -> Long.SIZE - Long.numberOfLeadingZeros(blocksOfClass(count) - 1));
        BitString.Builder classBits = new BitString.Builder();
        BitString.Builder offsetBits = new BitString.Builder();
        LongList onesSoFar = new LongList();
        LongList pointers = new LongList();
        long total = 0;
        for (long block = 0; block * blockBits < length; block++) {
            if (block % blocksPerSample == 0) {
                onesSoFar.add(total);
                pointers.add(offsetBits.length());
                listener.sampled(block / blocksPerSample);
            }
            long word = bits.read(block * blockBits, (int) Math.min(blockBits, length - block * blockBits));
            int count = Long.bitCount(word);
            classBits.add(count, Bits.widthOf(blockBits));
            listener.classified(block);
            if (offsetWidths[count] > 0) {
                long offset = encode(word, listener);
                listener.encoded(offsetBits.length(), offset);
                offsetBits.add(offset, offsetWidths[count]);
            }
            total += count;
        }
        ones = total;
        classes = new PackedInts(classBits.build(), Bits.widthOf(blockBits));
        offsets = offsetBits.build();
        sampledOnes = PackedInts.of(onesSoFar.toArray(), Bits.widthOf(ones));
        sampledPointers = PackedInts.of(pointers.toArray(), Bits.widthOf(offsets.length()));
    }

    public static int usualBlock(long length) {
        return length <= SHORT_LENGTH ? SHORT_BLOCK : BLOCK;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long count(boolean bit) {
        return bit ? ones : length - ones;
    }

    @Override
    public boolean get(long position) {
        return read(position, 1) != 0;
    }

    @Override
    public long read(long position, int count) {
        long bits = 0;
        for (int done = 0; done < count; ) {
            long block = (position + done) / blockBits;
            int from = (int) ((position + done) % blockBits);
            int end = Math.min(blockBits, from + count - done);
            bits |= classOf(block) == 0 ? 0 : decode(block, placeOf(block), end, Listener.NONE) >>> from << done;
            done += end - from;
        }
        return bits;
    }

    /** Unlike a plain read, this goes to the offset even if the class is 0. */
    public boolean get(long position, Listener listener) {
        long block = position / blockBits;
        int bit = (int) (position % blockBits);
        return decode(block, placeOf(block, listener), bit + 1, listener) >>> bit != 0;
    }

    @Override
    public long rank1(long position) {
        return rank1(position, Listener.NONE);
    }

    public long rank1(long position, Listener listener) {
        long block = position / blockBits;
        Place place = placeOf(block, listener);
        return place.ones() + Long.bitCount(decode(block, place, (int) (position % blockBits) + 1, listener));
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        long onesBefore = end == 0 ? 0 : rank1(end - 1);
        return sought.low() == 1 ? onesBefore : end - onesBefore;
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        return select(sought, j, from, end, Listener.NONE);
    }

    public long select(Symbols sought, long j, long from, long end, Listener listener) {
        long low = from / blockBits / blocksPerSample;
        long high = (end - 1) / blockBits / blocksPerSample;
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            long count = countAtSample(sought, middle);
            listener.compared(middle, count);
            if (count < j) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        long block = low * blocksPerSample;
        long left = j - countAtSample(sought, low);
        while (countIn(sought, block) < left) {
            left -= countIn(sought, block++);
        }
        long word = decode(block, placeOf(block, listener), blockBits, listener);
        return block * blockBits + Bits.select(sought.low() == 1 ? word : ~word, (int) left);
    }

    @Override
    public List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
        return new RrrLookup(this, sought, position, numbering).ofRank();
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        return new RrrLookup(this, sought, select(sought, j, 0, length), numbering).ofSelect(j);
    }

    @Override
    public long dataBits() {
        return classes.bits().length() + offsets.length();
    }

    @Override
    public long sizeBits() {
        return classes.bits().sizeBits()
                + offsets.sizeBits()
                + sampledOnes.bits().sizeBits()
                + sampledPointers.bits().sizeBits();
    }

    public int blockBits() {
        return blockBits;
    }

    public int blocksPerSample() {
        return blocksPerSample;
    }

    public PackedInts classes() {
        return classes;
    }

    public BitString offsets() {
        return offsets;
    }

    public PackedInts sampledOnes() {
        return sampledOnes;
    }

    public PackedInts sampledPointers() {
        return sampledPointers;
    }

    long countAtSample(Symbols sought, long sample) {
        return sought.low() == 1
                ? sampledOnes.get(sample)
                : sample * blocksPerSample * blockBits - sampledOnes.get(sample);
    }

    int countIn(Symbols sought, long block) {
        return sought.low() == 1 ? classOf(block) : blockBits - classOf(block);
    }

    public int classOf(long block) {
        return (int) classes.get(block);
    }

    /** The ways to choose k of n, both at most {@link #BLOCK}. */
    public static long binomial(int n, int k) {
        return BINOMIALS[k][n];
    }

    public long blocksOfClass(int count) {
        return BINOMIALS[count][blockBits];
    }

    public int offsetWidth(int count) {
        return offsetWidths[count];
    }

    public long offsetOf(long block, Place place) {
        int width = offsetWidths[classOf(block)];
        return width == 0 ? 0 : offsets.read(place.pointer(), width);
    }

    public Place placeOf(long block) {
        return placeOf(block, Listener.NONE);
    }

    private Place placeOf(long block, Listener listener) {
        long sample = block / blocksPerSample;
        listener.sampled(sample);
        long onesBefore = sampledOnes.get(sample);
        long pointer = sampledPointers.get(sample);
        for (long passed = sample * blocksPerSample; passed < block; passed++) {
            int count = classOf(passed);
            onesBefore += count;
            pointer += offsetWidths[count];
            listener.passed(passed, onesBefore, pointer);
        }
        return new Place(onesBefore, pointer);
    }

    /** A 1 comes after all the blocks that agree so far and have a 0 there, and so all their other ones further on. */
    private long encode(long word, EncodingListener listener) {
        long offset = 0;
        for (long rest = word; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            long withZero = BINOMIALS[Long.bitCount(rest)][blockBits - 1 - bit];
            listener.skipped(bit, Long.bitCount(rest), withZero);
            offset += withZero;
        }
        return offset;
    }

    /** The first bits of a block. */
    private long decode(long block, Place place, int count, Listener listener) {
        listener.reached(block, place);
        int left = classOf(block);
        if (left == blockBits) {
            listener.decoded(Bits.lowMask(count), count);
            return Bits.lowMask(count);
        }
        long offset = offsetOf(block, place);
        long word = 0;
        for (int bit = 0; bit < count && left > 0; bit++) {
            long withZero = BINOMIALS[left][blockBits - 1 - bit];
            listener.decoding(bit, left, offset, withZero);
            if (offset >= withZero) {
                offset -= withZero;
                word |= 1L << bit;
                left--;
            }
        }
        listener.decoded(word, count);
        return word;
    }

    /** The ways to choose k of n, by k and then n. */
    private static long[][] binomials() {
        long[][] table = new long[BLOCK + 1][BLOCK + 1];
        Arrays.fill(table[0], 1);
        for (int k = 1; k <= BLOCK; k++) {
            for (int n = k; n <= BLOCK; n++) {
                table[k][n] = table[k - 1][n - 1] + table[k][n - 1];
            }
        }
        return table;
    }
}
