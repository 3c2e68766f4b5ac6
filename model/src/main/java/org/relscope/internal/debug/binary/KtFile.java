package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;

/**
 * The .kt file of the k²-tree library of the University of A Coruña, all little-endian: a header, T and L as one bitmap
 * in 32-bit words filled from the lowest bit, and the ones of T before every 32·f bits.
 */
final class KtFile {
    private static final int HEADER_BYTES = 28;
    private static final int LARGEST_K = 16;

    private KtFile() {}

    /** @param levels one more than is stored */
    private record Header(long side, long pairs, long levels, long allBits, long treeBits, long factor) {
        static Header of(ByteBuffer bytes) {
            IntToLongFunction unsigned = at -> Integer.toUnsignedLong(bytes.getInt(at));
            return new Header(
                    unsigned.applyAsLong(0),
                    bytes.getLong(4),
                    bytes.getInt(12) + 1L,
                    unsigned.applyAsLong(16),
                    unsigned.applyAsLong(20),
                    unsigned.applyAsLong(24));
        }

        /** The file does not state it, so it is the smallest with which the levels cover the side. */
        OptionalInt k() {
            return IntStream.rangeClosed(2, LARGEST_K)
                    .filter(k -> Math.pow(k, (double) levels) >= (double) side)
                    .findFirst();
        }

        boolean isPlausible() {
            return side >= 1
                    && side <= Integer.MAX_VALUE
                    && levels >= 1
                    && levels <= Integer.SIZE
                    && k().isPresent()
                    && pairs >= 0
                    && pairs <= 16 * allBits
                    && treeBits <= allBits
                    && allBits > 0
                    && factor >= 1
                    && factor <= Short.MAX_VALUE;
        }

        long samplesStart() {
            return HEADER_BYTES + (allBits / Integer.SIZE + 1) * Integer.BYTES;
        }

        long samples() {
            return treeBits / (Integer.SIZE * factor) + 1;
        }
    }

    /** The format has no signature, so the test is whether the numbers of its header fit each other. */
    static boolean isOpenedBy(byte[] head) {
        return head.length >= HEADER_BYTES
                && Header.of(BinaryDump.littleEndian(head)).isPlausible();
    }

    static Dump parse(String source, byte[] content) {
        if (!isOpenedBy(content)) {
            throw BinaryDump.error(
                    source,
                    0,
                    "a .kt file starts with the side, the pairs, the levels, the lengths of T:L and T, and the spacing of its rank samples, but these "
                            + (content.length < HEADER_BYTES ? "are cut short" : "do not fit each other"));
        }
        ByteBuffer bytes = BinaryDump.littleEndian(content);
        Header header = Header.of(bytes);
        long size = header.samplesStart() + header.samples() * Integer.BYTES;
        BinaryDump.requireSize(
                source, content.length, size, ".kt file with " + Words.count(header.allBits(), "bit") + " in T and L");
        PlacedStream placed = new PlacedStream(
                StreamMap.concatenated(List.of(
                        StreamMap.of("T", header.treeBits()), StreamMap.of("L", header.allBits() - header.treeBits()))),
                HEADER_BYTES,
                WordOrder.LOWEST_FIRST);
        ArraySet arrays = PlacedStream.arraysOf(List.of(placed), bytes);
        DumpReading reading =
                DumpReading.stated(arrays, notesOn(header, arrays, bytes)).lyingIn(() -> map(header, placed, bytes));
        return BinaryDump.ofKnownLayout(source, header.k().orElseThrow(), header.side(), spec -> reading);
    }

    /** The verdict is on T and L alone, but a query would go wrong with a wrong sample. */
    private static List<String> notesOn(Header header, ArraySet arrays, ByteBuffer bytes) {
        List<String> notes = new ArrayList<>();
        long pairs = arrays.get("L").ones(0, header.allBits());
        if (pairs != header.pairs()) {
            notes.add("the header states " + Words.count(header.pairs(), "pair") + ", but L has "
                    + Words.count(pairs, "one"));
        }
        long step = Integer.SIZE * header.factor();
        long ones = 0;
        for (long sample = 0; sample < header.samples(); sample++) {
            int at = (int) (header.samplesStart() + sample * Integer.BYTES);
            if (Integer.toUnsignedLong(bytes.getInt(at)) != ones) {
                notes.add("the rank sample at byte " + at + " is " + Integer.toUnsignedLong(bytes.getInt(at))
                        + ", but T has " + Words.count(ones, "one") + " before position " + sample * step);
                break;
            }
            ones += arrays.get("T").ones(sample * step, step);
        }
        return notes;
    }

    private static ByteMap map(Header header, PlacedStream placed, ByteBuffer bytes) {
        FileRegions regions = new FileRegions(bytes);
        regions.field(0, 4, "side", header.side());
        regions.field(4, 8, "pairs", header.pairs());
        regions.field(12, 4, "levels − 1", header.levels() - 1);
        regions.field(16, 4, "|T| + |L|", header.allBits());
        regions.field(20, 4, "|T|", header.treeBits());
        regions.field(24, 4, "words per rank sample", header.factor());
        regions.claimArrays(placed, false);
        regions.claim(placed.end(), header.samplesStart() - placed.end(), ByteMap.Kind.PADDING, "padding");
        regions.claim(
                header.samplesStart(),
                header.samples() * Integer.BYTES,
                ByteMap.Kind.RANKS,
                "rank samples of T, every " + Words.count(Integer.SIZE * header.factor(), "bit"));
        return regions.toMap(PlacedStream.placementOf(List.of(placed)));
    }
}
