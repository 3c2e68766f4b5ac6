package org.relscope.internal.check;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.dump.ArraySet;
import org.relscope.internal.dump.DumpedArray;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Words;

/**
 * What {@code k2_tree::serialize} of SDSL 2 and 3 writes, all little-endian: T, L and the rank directory, then k in one
 * byte and the height in two. An array is its length in bits, in 64 bits, and then 64-bit words filled from the lowest
 * bit. SDSL 3 keeps the width of an element in the length's top byte. The matrix's size is not stored.
 */
public final class SdslFile {
    private static final int WIDTH_SHIFT = 56;
    private static final int TRAILER_BYTES = 3;

    private SdslFile() {}

    /** Whether the first bytes can be the length of a T, which no text's can. */
    public static boolean isOpenedBy(byte[] head) {
        return head.length > 3 * Long.BYTES
                && head[4] == 0
                && head[5] == 0
                && head[6] == 0
                && (head[7] == 0 || head[7] == 1);
    }

    public static Dump parse(String source, byte[] content) {
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, DumpedArray> arrays = new LinkedHashMap<>();
        arrays.put("T", readArray(source, "T", bytes));
        arrays.put("L", readArray(source, "L", bytes));
        readArray(source, "the rank directory", bytes);
        if (bytes.remaining() != TRAILER_BYTES) {
            throw error(
                    source,
                    bytes,
                    "k and the height take the last 3 bytes of an SDSL k²-tree, but here "
                            + Words.count(bytes.remaining(), "byte is", "bytes are") + " left");
        }
        int k = Byte.toUnsignedInt(bytes.get());
        double side = Math.pow(k, Short.toUnsignedInt(bytes.getShort()));
        return new Dump(
                source,
                arrays.keySet(),
                Map.of("k", Integer.toString(k), "side", Long.toString((long) Math.min(Integer.MAX_VALUE, side))),
                List.of(),
                notation -> List.of(new Dump.Unpacked(new ArraySet(arrays), Optional.empty())));
    }

    private static DumpedArray readArray(String source, String name, ByteBuffer bytes) {
        if (bytes.remaining() < Long.BYTES) {
            throw error(source, bytes, "the file is cut short before the length of " + name);
        }
        long length = bytes.getLong() & Bits.lowMask(WIDTH_SHIFT);
        if ((length + Long.SIZE - 1) / Long.SIZE > bytes.remaining() / Long.BYTES) {
            throw error(
                    source,
                    bytes,
                    "the file is cut short: as an SDSL k²-tree, " + name + " should have "
                            + Words.count(length, "bit"));
        }
        long[] words = new long[Bits.wordsFor(length)];
        Arrays.setAll(words, word -> bytes.getLong());
        return new DumpedArray(length, 0, index -> Bits.get(words, index) ? 1 : 0);
    }

    private static InputException error(String source, ByteBuffer bytes, String cause) {
        return new InputException(source + ", byte " + bytes.position() + ": " + cause);
    }
}
