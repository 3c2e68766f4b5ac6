package org.relscope.internal.debug.printout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.dump.DumpedArray;

/** One way in which numbers stand for a bitmap. It prints as the words that complete "It was read as T, …". */
sealed interface NumberForm {
    /**
     * Empty if the numbers cannot be of this form.
     *
     * @param expected the right length, for the forms that do not tell their own
     */
    Optional<DumpedArray> read(PrintedArray array, long expected);

    /** The forms that all of these bitmaps may have, the likeliest first. */
    static List<NumberForm> of(List<PrintedArray> arrays, boolean areBracketed, boolean areOpenEnded) {
        boolean areBits = arrays.stream().allMatch(PrintedArray::looksLikeBits);
        // Zeros and ones are read as plain bits, unless they are too few for even one group of children.
        boolean mayBeNumbers = !areBits
                || arrays.stream()
                        .allMatch(array -> array.tokens().replace(" ", "").length() < 4);
        List<NumberForm> forms = new ArrayList<>(areBits ? List.of(new Digits(areOpenEnded)) : List.of());
        if (mayBeNumbers || areBracketed) {
            forms.add(new Positions(0));
        }
        if (mayBeNumbers) {
            PrintedArray.packings(arrays).map(Packed::new).forEach(forms::add);
            forms.addAll(List.of(new BigNumber(true), new BigNumber(false)));
        }
        if (!areBits) {
            forms.add(new Positions(1));
        }
        return forms;
    }

    record Digits(boolean isOpenEnded) implements NumberForm {
        @Override
        public Optional<DumpedArray> read(PrintedArray array, long expected) {
            DumpedArray bits = array.asBits();
            return Optional.of(bits.slice(0, bits.length(), isOpenEnded ? (int) bits.length() : 0));
        }

        @Override
        public String toString() {
            return isOpenEnded ? "as bits that are followed by unused zeros" : "as bits";
        }
    }

    /** As Java prints a {@code BitSet}. Any number of zeros may follow the last one. */
    record Positions(int first) implements NumberForm {
        /** Room for the last group of the largest k, and for a tree of a few more levels. */
        private static final int SPARE_ZEROS = 512;

        private static final int MOST_TIMES_LONGER = 64;

        @Override
        public Optional<DumpedArray> read(PrintedArray array, long expected) {
            BitString.Builder bits = new BitString.Builder();
            for (StringTokenizer all = new StringTokenizer(array.tokens()); all.hasMoreTokens(); ) {
                String token = all.nextToken();
                boolean isPlain = token.length() <= 12
                        && token.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                        && (token.length() == 1 || !token.startsWith("0"));
                long position = isPlain ? Long.parseLong(token) - first : -1;
                if (position < bits.length() || position > MOST_TIMES_LONGER * expected + SPARE_ZEROS) {
                    return Optional.empty();
                }
                bits.addZeros(position - bits.length());
                bits.add(true);
            }
            return Optional.of(openEnded(bits, expected));
        }

        private static DumpedArray openEnded(BitString.Builder bits, long expected) {
            long zeros = ((Math.max(bits.length(), expected) + SPARE_ZEROS) & -Long.SIZE) - bits.length();
            bits.addZeros(zeros);
            return DumpedArray.of(bits.build(), (int) Math.min(Integer.MAX_VALUE / 2, zeros));
        }

        @Override
        public String toString() {
            return "as the positions of the ones" + (first == 0 ? "" : ", counted from 1");
        }
    }

    record Packed(PrintedArray.Packing packing) implements NumberForm {
        @Override
        public Optional<DumpedArray> read(PrintedArray array, long expected) {
            return array.isSurelyBits() ? Optional.of(array.asBits()) : array.asWords(packing);
        }

        @Override
        public String toString() {
            return "as " + packing;
        }
    }

    /** One integer of any length, as Python has them. It shows no zeros above its highest one. */
    record BigNumber(boolean lowestFirst) implements NumberForm {
        /** Parsing takes quadratic time. */
        private static final Pattern DIGITS = Pattern.compile("0x[0-9a-f]{1,50000}|0b[01]{1,200000}|[0-9]{0,60000}");

        @Override
        public Optional<DumpedArray> read(PrintedArray array, long expected) {
            String token = array.tokens();
            if (!DIGITS.matcher(token).matches()) {
                return Optional.empty();
            }
            int radix = token.startsWith("0x") ? 16 : token.startsWith("0b") ? 2 : 10;
            BigInteger number = new BigInteger("0" + token.substring(radix == 10 ? 0 : 2), radix);
            BitString.Builder bits = new BitString.Builder();
            bits.addZeros(lowestFirst ? 0 : Math.max(0, expected - number.bitLength()));
            for (int bit = 0; bit < number.bitLength(); bit++) {
                bits.add(number.testBit(lowestFirst ? bit : number.bitLength() - 1 - bit));
            }
            return Optional.of(lowestFirst ? Positions.openEnded(bits, expected) : DumpedArray.of(bits.build(), 0));
        }

        @Override
        public String toString() {
            return "as one large number with the " + (lowestFirst ? "lowest" : "highest") + " bit first";
        }
    }
}
