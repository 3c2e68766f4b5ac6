package org.relscope.internal.structures.strings.shapes;

import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.strings.stored.WaveletNode;

/** Writes the symbols of an alphabet for captions and nodes. */
public record Spelling(Alphabet alphabet) {
    private static final int MOST_QUOTED = 24;
    private static final int MOST_LISTED = 6;

    public String of(int symbol) {
        return alphabet.label(symbol);
    }

    /** Such as "a to d". */
    public String range(int low, int high) {
        return low == high ? of(low) : of(low) + " to " + of(high);
    }

    /** A piece of a string, or its length if it is too long to read. */
    public String quote(int length, IntUnaryOperator symbolAt) {
        if (length == 0 || length > MOST_QUOTED) {
            return length == 0 ? "nothing" : Words.count(length, "symbol");
        }
        return IntStream.range(0, length)
                .map(symbolAt)
                .mapToObj(this::of)
                .collect(Collectors.joining(alphabet.kind() == Alphabet.Kind.CHARACTERS ? "" : " "));
    }

    /** Such as "{c, d}", or how many they are. */
    public String set(int size, IntStream symbols) {
        return size > MOST_LISTED
                ? Words.count(size, "symbol")
                : symbols.sorted()
                        .mapToObj(this::of)
                        .collect(Collectors.joining(", ", size > 1 ? "{" : "", size > 1 ? "}" : ""));
    }

    public String symbolsOf(WaveletNode node) {
        return node.symbolCount() > 2 && node.greatest() - node.least() + 1 == node.symbolCount()
                ? range(node.least(), node.greatest())
                : set(node.symbolCount(), node.symbols());
    }
}
