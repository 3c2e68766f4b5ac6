package org.relscope.internal.debug.check;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;

/** The forms in which an array is copied for a unit test. Each can be read back as a dump. */
public enum ArrayLiteral {
    BITS("Bits"),
    HEXADECIMAL("Hexadecimal"),
    JAVA("Java literal"),
    C("C literal");

    private static final int WORDS_PER_LINE = 4;
    private static final int NUMBERS_PER_LINE = 16;

    private final String title;

    ArrayLiteral(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String of(StoredArray array) {
        return switch (this) {
            case BITS -> array.name() + " =" + grouped(array);
            case HEXADECIMAL -> array.name() + " = " + hexadecimal(array);
            case JAVA -> declaration("long[] " + identifier(array), array, "L");
            case C -> declaration("const uint64_t " + identifier(array) + "[]", array, "ULL");
        };
    }

    private static String grouped(StoredArray array) {
        StringBuilder text = new StringBuilder();
        for (Segment segment : array.segments()) {
            for (long entry = 0; entry < segment.length(); entry++) {
                boolean startsGroup = entry == 0 || (segment.groupSize() > 1 && entry % segment.groupSize() == 0);
                text.append(startsGroup || array.kind() != StoredArray.Kind.BITS ? " " : "")
                        .append(array.text(segment.start() + entry));
            }
        }
        return text.toString();
    }

    /** Four bits to a digit, in the order in which they are drawn. */
    private static String hexadecimal(StoredArray array) {
        if (array.kind() != StoredArray.Kind.BITS) {
            return LongStream.range(0, array.length())
                    .mapToObj(index -> "0x" + Long.toHexString(array.get(index)))
                    .collect(Collectors.joining(" "));
        }
        StringBuilder digits = new StringBuilder(array.length() == 0 ? "" : "0x");
        for (long start = 0; start < array.length(); start += 4) {
            digits.append(Long.toHexString(Long.reverse(word(array, start, 4)) >>> (Long.SIZE - 4)));
        }
        return digits + "  # " + Words.count(array.length(), "bit") + ", highest first";
    }

    private static String declaration(String head, StoredArray array, String suffix) {
        boolean isBits = array.kind() == StoredArray.Kind.BITS;
        long items = isBits ? Bits.wordsFor(array.length()) : array.length();
        int perLine = isBits ? WORDS_PER_LINE : NUMBERS_PER_LINE;
        StringBuilder text = new StringBuilder(
                isBits
                        ? "// " + Words.count(array.length(), "bit") + "; bit i is (word[i / 64] >> (i % 64)) & 1\n"
                        : "");
        text.append(head).append(" = {");
        for (long item = 0; item < items; item++) {
            text.append(item == 0 ? "" : ",")
                    .append(items > perLine && item % perLine == 0 ? "\n    " : item == 0 ? "" : " ");
            text.append(
                    array.kind() == StoredArray.Kind.INTEGERS
                            ? Long.toString(array.get(item))
                            : "0x"
                                    + HexFormat.of()
                                            .toHexDigits(
                                                    isBits ? word(array, item * Long.SIZE, Long.SIZE) : array.get(item))
                                    + suffix);
        }
        return text.append(items > perLine ? "\n};" : "};").toString();
    }

    private static long word(StoredArray array, long start, int count) {
        long word = 0;
        for (int bit = 0; bit < count && start + bit < array.length(); bit++) {
            word |= array.get(start + bit) << bit;
        }
        return word;
    }

    private static String identifier(StoredArray array) {
        return (Character.isDigit(array.name().charAt(0)) ? "rows_" : "")
                + array.name().replace('-', '_');
    }
}
