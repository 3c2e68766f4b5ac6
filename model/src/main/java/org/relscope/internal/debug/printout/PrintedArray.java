package org.relscope.internal.debug.printout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Words;

/**
 * What a text gives under one name, before it is known whether that is bits, words or numbers.
 *
 * @param tokens separated by single spaces, in lower case, without suffixes such as L
 * @param problem a word among them that is no number; it matters only if the array is used
 */
record PrintedArray(String source, long line, String name, String tokens, Optional<InputException> problem) {
    private static final List<Integer> WIDTHS = List.of(64, 32, 16, 8, 4);

    /** More tokens than this, all made of 0 and 1, are surely bits and not words that happen to look like them. */
    private static final int MOST_DOUBTFUL_CHARACTERS = 64;

    /**
     * A way to unpack numbers into bits.
     *
     * @param radix of a number that has no prefix
     */
    record Packing(int width, boolean lowestFirst, int radix) {
        @Override
        public String toString() {
            return width + "-bit words with the " + (lowestFirst ? "lowest" : "highest") + " bit first";
        }
    }

    /** The narrowest word that holds every token comes first, and the lowest bit before the highest. */
    static Stream<Packing> packings(List<PrintedArray> packed) {
        int longest = packed.stream().mapToInt(PrintedArray::longestToken).max().orElseThrow();
        boolean isPrefixed = packed.stream()
                .allMatch(array ->
                        array.tokens().startsWith("0x") || array.tokens().isEmpty());
        return WIDTHS.stream()
                .sorted(Comparator.comparingInt(width -> width >= longest ? width : Long.SIZE + 1))
                .flatMap(width -> (isPrefixed ? Stream.of(16) : Stream.of(10, 16))
                        .flatMap(radix ->
                                Stream.of(true, false).map(lowestFirst -> new Packing(width, lowestFirst, radix))));
    }

    PrintedArray checked() {
        if (problem.isPresent()) {
            throw problem.get();
        }
        return this;
    }

    boolean looksLikeBits() {
        return looksLikeBits(tokens);
    }

    static boolean looksLikeBits(String tokens) {
        for (int at = 0; at < tokens.length(); at++) {
            if ((tokens.charAt(at) | 1) != '1' && tokens.charAt(at) != ' ') {
                return false;
            }
        }
        return true;
    }

    boolean isSurelyBits() {
        return looksLikeBits() && tokens.length() > MOST_DOUBTFUL_CHARACTERS;
    }

    DumpedArray asBits() {
        BitString.Builder bits = new BitString.Builder();
        long word = 0;
        int filled = 0;
        for (int at = 0; at < tokens.length(); at++) {
            if (tokens.charAt(at) != ' ') {
                word |= (tokens.charAt(at) & 1L) << filled++;
            }
            if (filled == Long.SIZE || (filled > 0 && at + 1 == tokens.length())) {
                bits.add(word, filled);
                word = 0;
                filled = 0;
            }
        }
        return DumpedArray.of(bits.build(), 0);
    }

    DumpedArray asNumbers() {
        LongList values = new LongList();
        for (StringTokenizer all = new StringTokenizer(tokens); all.hasMoreTokens(); ) {
            String token = all.nextToken();
            try {
                values.add(token.startsWith("0x") ? Long.decode(token) : Long.parseLong(token));
            } catch (NumberFormatException notANumber) {
                throw error(Words.quote(token) + " is not a whole number of up to 63 bits");
            }
        }
        return DumpedArray.ofNumbers(values.size(), index -> values.get((int) index));
    }

    Optional<DumpedArray> asNumbersIfAny() {
        try {
            return Optional.of(asNumbers());
        } catch (InputException notNumbers) {
            return Optional.empty();
        }
    }

    /** The bits that the longest token spells out, if it is hexadecimal or binary. */
    private int longestToken() {
        int longest = 0;
        for (StringTokenizer all = new StringTokenizer(tokens); all.hasMoreTokens(); ) {
            String token = all.nextToken();
            longest = Math.max(
                    longest,
                    isBinary(token) ? token.length() - 2 : 4 * (token.length() - (token.startsWith("0x") ? 2 : 0)));
        }
        return longest;
    }

    /** Empty if a number does not fit. A run of digits that is longer than a word is cut into words from its start. */
    Optional<DumpedArray> asWords(Packing packing) {
        BitString.Builder bits = new BitString.Builder();
        int width = packing.width();
        try {
            for (StringTokenizer all = new StringTokenizer(tokens); all.hasMoreTokens(); ) {
                String token = all.nextToken();
                boolean isPrefixed = token.startsWith("0x") || isBinary(token);
                if (!isPrefixed && packing.radix() == 10) {
                    long word = token.startsWith("-") ? Long.parseLong(token) : Long.parseUnsignedLong(token);
                    if (width < Long.SIZE && (word >> width != 0 && word >> (width - 1) != -1)) {
                        return Optional.empty();
                    }
                    add(bits, word, packing);
                } else {
                    addDigits(bits, token.substring(isPrefixed ? 2 : 0), isBinary(token) ? 1 : 4, packing);
                }
            }
        } catch (NumberFormatException otherRadix) {
            return Optional.empty();
        }
        return Optional.of(DumpedArray.of(bits.build(), tokens.indexOf(' ') < 0 ? width : width - 1));
    }

    InputException error(String cause) {
        return InputException.at(source, line, "in " + name + ", " + cause);
    }

    private static boolean isBinary(String token) {
        return token.length() > 2
                && token.startsWith("0b")
                && token.chars().skip(2).allMatch(digit -> digit == '0' || digit == '1');
    }

    private static void addDigits(BitString.Builder bits, String digits, int bitsPerDigit, Packing packing) {
        int perWord = packing.width() / bitsPerDigit;
        for (int from = 0; from < digits.length(); from += perWord) {
            int end = Math.min(digits.length(), from + perWord);
            long word = Long.parseUnsignedLong(digits, from, end, 1 << bitsPerDigit);
            add(bits, from == 0 ? word : word << ((from + perWord - end) * bitsPerDigit), packing);
        }
    }

    private static void add(BitString.Builder bits, long word, Packing packing) {
        int width = packing.width();
        bits.add(
                packing.lowestFirst() ? word & Bits.lowMask(width) : Long.reverse(word) >>> (Long.SIZE - width), width);
    }
}
