package org.relscope.internal.core.layout;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;

/** How one rank or select was found in its directories: the counts of its stages add up to the rank. */
public record Lookup(String title, List<Stage> stages) {
    /**
     * One thing that the lookup consults.
     *
     * @param adds what the stage adds to the count, unless it only finds something
     */
    public record Stage(String name, String caption, Part part, OptionalLong adds) {
        public Stage(String name, String caption, Part part, long adds) {
            this(name, caption, part, OptionalLong.of(adds));
        }

        /** For an array whose positions are greater by a distance. */
        public Stage moved(long distance) {
            return new Stage(name, caption, part.moved(distance), adds);
        }
    }

    /** What a stage consults. Its positions are those of the array that is ranked. */
    public sealed interface Part {
        Part moved(long distance);
    }

    /**
     * Counters that stand over the positions {@code from} to before {@code end}, with no gap between them.
     *
     * @param at gives the one over a position
     * @param firstUsed with {@code endUsed}, the positions whose counters the stage uses
     */
    public record Counters(long from, long end, LongFunction<Counter> at, long firstUsed, long endUsed)
            implements Part {
        /** One for every so many positions. Both {@code values} and the two ends go by the counters' numbers. */
        public static Counters even(long length, long stride, LongUnaryOperator values, long firstUsed, long endUsed) {
            LongFunction<Counter> at = position -> {
                long index = position / stride;
                return new Counter(index * stride, Math.min(length, (index + 1) * stride), values.applyAsLong(index));
            };
            return new Counters(0, length, at, firstUsed * stride, endUsed * stride);
        }

        public boolean uses(Counter counter) {
            return counter.start() < endUsed && firstUsed < counter.end();
        }

        @Override
        public Counters moved(long distance) {
            LongFunction<Counter> movedAt = position -> {
                Counter counter = at.apply(position - distance);
                return new Counter(counter.start() + distance, counter.end() + distance, counter.value());
            };
            return new Counters(from + distance, end + distance, movedAt, firstUsed + distance, endUsed + distance);
        }
    }

    public record Counter(long start, long end, long value) {}

    /** The entries that are counted one by one, both ends included. */
    public record Scanned(long first, long last) implements Part {
        @Override
        public Scanned moved(long distance) {
            return new Scanned(first + distance, last + distance);
        }
    }

    /** A few values that belong to no position. The stage uses the first {@code used} of them. */
    public record Values(List<Entry> entries, int used) implements Part {
        public Values(List<Entry> entries) {
            this(entries, entries.size());
        }

        @Override
        public Values moved(long distance) {
            return this;
        }
    }

    public record Entry(String heading, String value) {}

    public long total() {
        return stages.stream().mapToLong(stage -> stage.adds().orElse(0)).sum();
    }
}
