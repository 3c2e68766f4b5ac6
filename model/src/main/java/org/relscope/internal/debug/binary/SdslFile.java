package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.StreamMap;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.debug.check.Dump;
import org.relscope.internal.debug.check.DumpReading;

/**
 * What {@code k2_tree::serialize} of SDSL 2 and 3 writes, all little-endian: T, L and the rank directory, then k in one
 * byte and the height in two. An array is its length in bits, in 64 bits, and then 64-bit words filled from the lowest
 * bit. SDSL 3 keeps the width of an element in the length's top byte. The matrix's size is not stored.
 */
final class SdslFile {
    private static final int WIDTH_SHIFT = 56;
    private static final int TRAILER_BYTES = 3;

    private final String source;
    private final ByteBuffer bytes;
    private final FileRegions regions;
    private final List<PlacedStream> places = new ArrayList<>();

    private SdslFile(String source, byte[] content) {
        this.source = source;
        bytes = BinaryDump.littleEndian(content);
        regions = new FileRegions(bytes);
    }

    /** Whether the first bytes can be the length of a T, which no text's can. */
    static boolean isOpenedBy(byte[] head) {
        return head.length > 3 * Long.BYTES
                && head[4] == 0
                && head[5] == 0
                && head[6] == 0
                && (head[7] == 0 || head[7] == 1);
    }

    static Dump parse(String source, byte[] content) {
        return new SdslFile(source, content).parse();
    }

    private Dump parse() {
        ArraySet arrays = ArraySet.NONE.with("T", readArray("T")).with("L", readArray("L"));
        int directory = bytes.position() + Long.BYTES;
        skipWords("the rank directory");
        regions.claim(directory, (long) bytes.position() - directory, ByteMap.Kind.RANKS, "rank directory");
        if (bytes.remaining() != TRAILER_BYTES) {
            throw error("k and the height take the last 3 bytes of an SDSL k²-tree, but here "
                    + Words.count(bytes.remaining(), "byte is", "bytes are") + " left");
        }
        int k = Byte.toUnsignedInt(bytes.get());
        int height = Short.toUnsignedInt(bytes.getShort());
        regions.field((long) bytes.limit() - TRAILER_BYTES, 1, "k", k);
        regions.field((long) bytes.limit() - Short.BYTES, Short.BYTES, "levels", height);
        DumpReading reading =
                DumpReading.stated(arrays, List.of()).lyingIn(() -> regions.toMap(PlacedStream.placementOf(places)));
        return BinaryDump.ofKnownLayout(
                source, k, (long) Math.min(Integer.MAX_VALUE, Math.pow(k, height)), spec -> reading);
    }

    private DumpedArray readArray(String name) {
        int start = bytes.position() + Long.BYTES;
        PlacedStream placed = new PlacedStream(StreamMap.of(name, skipWords(name)), start, WordOrder.LOWEST_FIRST);
        places.add(placed);
        regions.claimArrays(placed, false);
        regions.claim(placed.end(), bytes.position() - placed.end(), ByteMap.Kind.PADDING, "padding");
        return placed.bits(bytes);
    }

    /** Returns the length in bits. */
    private long skipWords(String name) {
        if (bytes.remaining() < Long.BYTES) {
            throw error("the file is cut short before the length of " + name);
        }
        long length = bytes.getLong() & Bits.lowMask(WIDTH_SHIFT);
        if ((length + Long.SIZE - 1) / Long.SIZE > bytes.remaining() / Long.BYTES) {
            throw error("the file is cut short: as an SDSL k²-tree, " + name + " should have "
                    + Words.count(length, "bit"));
        }
        regions.field(
                (long) bytes.position() - Long.BYTES,
                Long.BYTES,
                name.length() == 1 ? "|" + name + "|" : "bits in " + name,
                length);
        bytes.position(bytes.position() + Bits.wordsFor(length) * Long.BYTES);
        return length;
    }

    private InputException error(String cause) {
        return BinaryDump.error(source, bytes.position(), cause);
    }
}
