package org.relscope.internal.structures.strings.stored;

import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bitmap;
import org.relscope.internal.core.bits.BitmapCoding;
import org.relscope.internal.core.bits.RankedSequence;
import org.relscope.internal.core.bits.SymbolVector;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;

/**
 * A sequence of digits below a wavelet tree's arity, with rank and select.
 *
 * @param dataBits the digits as they are coded
 * @param sizeBits with the directories
 */
public record Digits(RankedSequence sequence, long dataBits, long sizeBits) {

    /** Collects up to as many digits as it was made for. */
    public static final class Builder {
        private final int arity;
        private final BitmapCoding coding;
        private final BitString.Builder bits = new BitString.Builder();
        private final SymbolVector.Builder digits;

        public Builder(int arity, BitmapCoding coding, long capacity) {
            this.arity = arity;
            this.coding = coding;
            digits = new SymbolVector.Builder(arity, arity == 2 ? 0 : capacity);
            bits.reserve(arity == 2 ? capacity : 0);
        }

        public void add(int digit) {
            if (arity == 2) {
                bits.add(digit, 1);
            } else {
                digits.add(digit);
            }
        }

        public Digits build() {
            if (arity == 2) {
                Bitmap bitmap = coding.selectable(bits.build());
                return new Digits(bitmap, bitmap.dataBits(), bitmap.sizeBits());
            }
            SymbolVector plain = digits.build();
            if (coding == BitmapCoding.PLAIN) {
                return new Digits(plain, plain.length() * plain.width(), plain.sizeBits());
            }
            List<Bitmap> bitmaps = IntStream.range(0, arity)
                    .mapToObj(digit -> coding.ranked(placesOf(digit, plain)))
                    .toList();
            return new Digits(
                    new BitmapPerDigit(bitmaps),
                    bitmaps.stream().mapToLong(Bitmap::dataBits).sum(),
                    bitmaps.stream().mapToLong(Bitmap::sizeBits).sum());
        }

        private static BitString placesOf(int digit, SymbolVector digits) {
            BitString.Builder places = new BitString.Builder();
            for (long position = 0; position < digits.length(); position++) {
                places.add(digits.symbolAt(position) == digit);
            }
            return places.build();
        }
    }

    /** RRR compresses bits, so each digit gets a bitmap of where it stands. Only single digits can be sought. */
    private record BitmapPerDigit(List<Bitmap> bitmaps) implements RankedSequence {
        @Override
        public long length() {
            return bitmaps.get(0).length();
        }

        @Override
        public long symbolAt(long position) {
            int digit = 0;
            while (!bitmaps.get(digit).get(position)) {
                digit++;
            }
            return digit;
        }

        @Override
        public long countBefore(Symbols sought, long end) {
            return bitmapOf(sought).countBefore(Symbols.ONE, end);
        }

        @Override
        public long select(Symbols sought, long j, long from, long end) {
            return bitmapOf(sought).select(Symbols.ONE, j, from, end);
        }

        @Override
        public List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
            return bitmapOf(sought).explainRank(Symbols.ONE, position, numbering);
        }

        @Override
        public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
            return bitmapOf(sought).explainSelect(Symbols.ONE, j, numbering);
        }

        private Bitmap bitmapOf(Symbols sought) {
            return bitmaps.get((int) sought.low());
        }
    }
}
