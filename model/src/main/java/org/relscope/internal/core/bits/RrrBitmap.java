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
    private static final int BLOCK = 63;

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
    record Place(long ones, long pointer) {}

    public RrrBitmap(BitString bits) {
        length = bits.length();
        blockBits = length <= SHORT_LENGTH ? SHORT_BLOCK : BLOCK;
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
            }
            long word = bits.read(block * blockBits, (int) Math.min(blockBits, length - block * blockBits));
            int count = Long.bitCount(word);
            classBits.add(count, Bits.widthOf(blockBits));
            if (offsetWidths[count] > 0) {
                offsetBits.add(encode(word), offsetWidths[count]);
            }
            total += count;
        }
        ones = total;
        classes = new PackedInts(classBits.build(), Bits.widthOf(blockBits));
        offsets = offsetBits.build();
        sampledOnes = PackedInts.of(onesSoFar.toArray(), Bits.widthOf(ones));
        sampledPointers = PackedInts.of(pointers.toArray(), Bits.widthOf(offsets.length()));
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
            bits |= classOf(block) == 0 ? 0 : decode(block, placeOf(block), end) >>> from << done;
            done += end - from;
        }
        return bits;
    }

    @Override
    public long rank1(long position) {
        long block = position / blockBits;
        Place place = placeOf(block);
        return place.ones() + Long.bitCount(decode(block, place, (int) (position % blockBits) + 1));
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        long onesBefore = end == 0 ? 0 : rank1(end - 1);
        return sought.low() == 1 ? onesBefore : end - onesBefore;
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        long low = from / blockBits / blocksPerSample;
        long high = (end - 1) / blockBits / blocksPerSample;
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            if (countAtSample(sought, middle) < j) {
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
        long word = decode(block, placeOf(block), blockBits);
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

    int samples() {
        return (int) sampledOnes.length();
    }

    long countAtSample(Symbols sought, long sample) {
        return sought.low() == 1
                ? sampledOnes.get(sample)
                : sample * blocksPerSample * blockBits - sampledOnes.get(sample);
    }

    int countIn(Symbols sought, long block) {
        return sought.low() == 1 ? classOf(block) : blockBits - classOf(block);
    }

    int classOf(long block) {
        return (int) classes.get(block);
    }

    long blocksOfClass(int count) {
        return BINOMIALS[count][blockBits];
    }

    int offsetWidth(int count) {
        return offsetWidths[count];
    }

    long offsetOf(long block, Place place) {
        int width = offsetWidths[classOf(block)];
        return width == 0 ? 0 : offsets.read(place.pointer(), width);
    }

    Place placeOf(long block) {
        long sample = block / blocksPerSample;
        long onesBefore = sampledOnes.get(sample);
        long pointer = sampledPointers.get(sample);
        for (long passed = sample * blocksPerSample; passed < block; passed++) {
            int count = classOf(passed);
            onesBefore += count;
            pointer += offsetWidths[count];
        }
        return new Place(onesBefore, pointer);
    }

    /** A 1 comes after all the blocks that agree so far and have a 0 there, and so all their other ones further on. */
    private long encode(long word) {
        long offset = 0;
        for (long rest = word; rest != 0; rest &= rest - 1) {
            offset += BINOMIALS[Long.bitCount(rest)][blockBits - 1 - Long.numberOfTrailingZeros(rest)];
        }
        return offset;
    }

    /** The first bits of a block. */
    private long decode(long block, Place place, int count) {
        int left = classOf(block);
        if (left == blockBits) {
            return Bits.lowMask(count);
        }
        long offset = offsetOf(block, place);
        long word = 0;
        for (int bit = 0; bit < count && left > 0; bit++) {
            long withZero = BINOMIALS[left][blockBits - 1 - bit];
            if (offset >= withZero) {
                offset -= withZero;
                word |= 1L << bit;
                left--;
            }
        }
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
