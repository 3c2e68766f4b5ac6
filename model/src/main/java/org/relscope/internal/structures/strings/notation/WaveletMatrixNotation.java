package org.relscope.internal.structures.strings.notation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Slip;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.structures.strings.stored.MatrixLevels;

/** Dumps of a wavelet matrix: a bitmap for each level and, if the program prints them, the counts of their zeros. */
public record WaveletMatrixNotation() implements SequenceNotation {
    private static final String ZEROS = MatrixLevels.ZEROS;
    private static final Pattern LEVEL = Pattern.compile("(?:B|(?i:level))_?([0-9]{1,2})");

    @Override
    public Optional<String> arrayNamed(String word) {
        return Optional.of(LEVEL.matcher(word))
                .filter(Matcher::matches)
                .map(level -> MatrixLevels.nameOf(Integer.parseInt(level.group(1))))
                .or(() -> Optional.of(ZEROS).filter(name -> word.matches("(?i)z|zeros")));
    }

    @Override
    public boolean isBitmap(String array) {
        return !array.equals(ZEROS);
    }

    @Override
    public Set<String> optionalArrays() {
        return Set.of(ZEROS);
    }

    @Override
    public String convention() {
        return "B0 has the highest bit of each symbol's number. Each later level has the next bit, after the symbols that had a 0 have moved, in order, before those that had a 1."
                + " Z has the number of zeros in each level.";
    }

    @Override
    public Optional<Sequence> sequenceIn(ArraySet arrays, StructureSpec spec, int length, Alphabet alphabet) {
        int[] symbols = new int[length];
        int[] positions = IntStream.range(0, length).toArray();
        for (int level = 0; level < alphabet.bitsPerSymbol(); level++) {
            DumpedArray bits = arrays.get(MatrixLevels.nameOf(level));
            for (int entry = 0; entry < length; entry++) {
                symbols[positions[entry]] = 2 * symbols[positions[entry]] + (int) bits.get(entry);
            }
            positions = partitioned(positions, entry -> (int) bits.get(entry));
        }
        return Arrays.stream(symbols).allMatch(symbol -> symbol < alphabet.size())
                ? Optional.of(Sequence.of(alphabet, length, position -> symbols[position]))
                : Optional.empty();
    }

    /** The values in the order of their entries' keys, with ties left as they are. */
    private static int[] partitioned(int[] values, IntUnaryOperator key) {
        return IntStream.range(0, values.length)
                .mapToLong(entry -> (long) key.applyAsInt(entry) << Integer.SIZE | entry)
                .sorted()
                .mapToInt(keyed -> values[(int) keyed])
                .toArray();
    }

    @Override
    public String placeOf(Position position, Instance right) {
        return position.array().equals(ZEROS)
                ? "the zeros of level " + position.index()
                : "level " + position.array().substring(1) + Places.ofSymbol(position, right);
    }

    @Override
    public Stream<Slip> slips(Instance instance, ArraySet right, ArraySet theirs) {
        Sequence string = Sequences.in(instance.relation()).orElseThrow();
        int top = string.alphabet().bitsPerSymbol() - 1;
        IntBinaryOperator highFirst = (symbol, level) -> symbol >> (top - level) & 1;
        IntBinaryOperator lowFirst = (symbol, level) -> symbol >> level & 1;
        return Stream.of(
                new Slip(
                        "ones-counted",
                        "Z counts the ones of each level, but should count its zeros.",
                        () -> right.with(
                                ZEROS,
                                DumpedArray.ofNumbers(
                                        top + 1L,
                                        level -> string.length()
                                                - right.get(ZEROS).get(level)))),
                new Slip(
                        "lowest-bit-first",
                        "Level 0 has the lowest bit of each symbol, but should have the highest.",
                        () -> levels(string, lowFirst, lowFirst)),
                new Slip(
                        "tree-order",
                        "The symbols move only within their nodes, as in a wavelet tree. All zeros of a level should go before all its ones.",
                        () -> levels(string, highFirst, (symbol, level) -> symbol >> (top - level))),
                new Slip(
                        "ones-first",
                        "The symbols with a 1 move to the front of the next level, but those with a 0 should.",
                        () -> levels(string, highFirst, (symbol, level) -> 1 - highFirst.applyAsInt(symbol, level))),
                new Slip(
                        "unmoved-levels",
                        "Each level has the symbols in the order of the string. Those with a 0 should move to the front of the next.",
                        () -> levels(string, highFirst, (symbol, level) -> 0)));
    }

    /** Takes, for a symbol and a level, its bit and the key by which it is sorted for the next. */
    private static ArraySet levels(Sequence string, IntBinaryOperator bit, IntBinaryOperator key) {
        Map<String, DumpedArray> arrays = new LinkedHashMap<>();
        long[] zeros = new long[string.alphabet().bitsPerSymbol()];
        int[] next = string.toArray();
        for (int number = 0; number < zeros.length; number++) {
            int level = number;
            int[] symbols = next;
            DumpedArray bits = DumpedArray.ofNumbers(
                            symbols.length, entry -> bit.applyAsInt(symbols[(int) entry], level))
                    .slice(0, symbols.length, 0);
            arrays.put(MatrixLevels.nameOf(level), bits);
            zeros[level] = symbols.length - bits.ones(0, symbols.length);
            next = partitioned(symbols, entry -> key.applyAsInt(symbols[entry], level));
        }
        return new ArraySet(arrays).with(ZEROS, DumpedArray.ofNumbers(zeros.length, level -> zeros[(int) level]));
    }
}
