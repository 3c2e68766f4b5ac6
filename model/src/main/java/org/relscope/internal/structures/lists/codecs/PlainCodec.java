package org.relscope.internal.structures.lists.codecs;

import java.io.Reader;
import org.relscope.internal.core.bits.BitString;

/** Each column as it is, in as many bits as the last column needs. */
public record PlainCodec(int unitBits) implements Codec {
    @Override
    public String listing() {
        return "read the next column #column";
    }

    @Override
    public void encode(int[] columns, int count, BitString.Builder out) {
        for (int i = 0; i < count; i++) {
            out.add(columns[i], unitBits);
        }
    }

    @Override
    public void decode(BitString code, long from, long end, Reader reader) {
        for (long position = from; position < end; position += unitBits) {
            long column = code.read(position, unitBits);
            if (!reader.read(Word.COLUMN, position, unitBits, column, (int) column, 1)) {
                return;
            }
        }
    }
}
