package org.relscope.internal.debug.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.DumpedArray;

/** Finds the bytes of a file at which one stream of bits is most likely to start, by comparing a few of its words. */
final class StartFinder {
    private static final int BEST_BY_WRONG_BITS = 4;
    private static final int BEST_BY_OPENING = 2;
    private static final int OPENING_WORDS = 4;
    private static final int LATER_WORDS = 4;
    private static final int LONGEST_SHORT_STREAM = 1024;
    private static final int MOST_WRONG_OPENING_BITS = 20;
    private static final int FEWEST_OPENING_BITS = 24;

    /** More wrong bits in a word say no more: it is simply another word. */
    private static final int MOST_WRONG_BITS = 16;

    private final WordOrder order;
    private final long bits;
    private final long[] numbers;
    private final long[] words;
    private final long[] masks;

    /** A long stream is costly to compare, and its few words are enough to rule a place out. */
    private final boolean isLong;

    StartFinder(DumpedArray pattern, WordOrder order) {
        isLong = pattern.length() > LONGEST_SHORT_STREAM;
        this.order = order;
        bits = pattern.length();
        long count = Bits.wordsFor(bits);
        numbers = LongStream.concat(
                        LongStream.range(0, Math.min(count, OPENING_WORDS)),
                        LongStream.rangeClosed(1, LATER_WORDS).map(part -> (count - 1) * part / LATER_WORDS))
                .distinct()
                .toArray();
        words = Arrays.stream(numbers)
                .map(n -> order.shuffled(pattern.read(n * Long.SIZE, Long.SIZE)))
                .toArray();
        masks = Arrays.stream(numbers)
                .map(n -> order.shuffled(Bits.lowMask((int) Math.min(Long.SIZE, bits - n * Long.SIZE))))
                .toArray();
    }

    /** The starts with the fewest wrong bits, and those with the longest right prefix, as a stream that lost a group has. */
    IntStream startsIn(ByteBuffer file, long from, long to) {

        Best byWrongBits =
                new Best(BEST_BY_WRONG_BITS, isLong ? words.length * MOST_WRONG_BITS * 3 / 4 : Integer.MAX_VALUE);
        Best byOpening = new Best(BEST_BY_OPENING, isLong ? Long.SIZE - FEWEST_OPENING_BITS : Integer.MAX_VALUE);
        long openingMask = 0;
        for (int start = (int) Math.max(0, from); start < Math.min(to, file.limit()); start++) {
            if (order.spread() > 0 && !order.mayStartAt(file, start, bits)) {
                continue;
            }
            long first = (order.rawWord(file, start, 0) ^ words[0]) & masks[0];
            if (isLong && Long.bitCount(first) > MOST_WRONG_OPENING_BITS) {
                continue;
            }
            if ((first & openingMask) == 0) {
                byOpening.offer(start, Long.SIZE - Long.numberOfTrailingZeros(order.shuffled(first)));
                openingMask =
                        order.shuffled(Bits.lowMask(Math.max(1, Long.SIZE - Math.min(Long.SIZE, byOpening.bar()))));
            }
            int wrong = Math.min(MOST_WRONG_BITS, Long.bitCount(first));
            for (int word = 1; word < words.length && wrong < byWrongBits.bar(); word++) {
                wrong += Math.min(
                        MOST_WRONG_BITS,
                        Long.bitCount((order.rawWord(file, start, numbers[word]) ^ words[word]) & masks[word]));
            }
            byWrongBits.offer(start, wrong);
        }
        return IntStream.concat(byWrongBits.starts(), byOpening.starts()).distinct();
    }

    /** The few starts of the lowest cost; of equals, the earliest. */
    private static final class Best {
        private final long[] costsAndStarts;

        Best(int count, int bar) {
            costsAndStarts = new long[count];
            // The low half is a start of −1, which stands for none.
            Arrays.fill(costsAndStarts, (long) bar << Integer.SIZE | 0xffffffffL);
        }

        int bar() {
            return (int) (costsAndStarts[costsAndStarts.length - 1] >>> Integer.SIZE);
        }

        void offer(int start, int cost) {
            if (cost < bar()) {
                costsAndStarts[costsAndStarts.length - 1] = (long) cost << Integer.SIZE | start;
                Arrays.sort(costsAndStarts);
            }
        }

        IntStream starts() {
            return Arrays.stream(costsAndStarts).mapToInt(entry -> (int) entry).filter(start -> start >= 0);
        }
    }
}
