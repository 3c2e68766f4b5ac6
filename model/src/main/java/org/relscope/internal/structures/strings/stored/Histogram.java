package org.relscope.internal.structures.strings.stored;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relscope.internal.core.sequence.Sequence;

/** The symbols that occur in a string, in ascending order, and how often. An alphabet of numbers may have many more. */
public final class Histogram {
    private final int[] symbols;
    private final int[] counts;

    public Histogram(Sequence string) {
        if (string.alphabet().size() <= string.length()) {
            int[] all = new int[string.alphabet().size()];
            string.forEach(0, string.length(), (position, symbol) -> all[symbol]++);
            symbols = IntStream.range(0, all.length)
                    .filter(symbol -> all[symbol] > 0)
                    .toArray();
        } else {
            int[] sorted = string.toArray();
            Arrays.sort(sorted);
            symbols = IntStream.range(0, sorted.length)
                    .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                    .map(i -> sorted[i])
                    .toArray();
        }
        counts = new int[symbols.length];
        string.forEach(0, string.length(), (position, symbol) -> counts[indexOf(symbol)]++);
    }

    public int size() {
        return symbols.length;
    }

    /** Negative if the symbol does not occur. */
    public int indexOf(int symbol) {
        return symbol < symbols.length && symbols[symbol] == symbol ? symbol : Arrays.binarySearch(symbols, symbol);
    }

    public int symbol(int index) {
        return symbols[index];
    }

    public int count(int index) {
        return counts[index];
    }

    /** Of the symbols, which is all that a query needs. */
    public long sizeBits() {
        return (long) symbols.length * Integer.SIZE;
    }
}
