package org.relscope.library;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.catalogue.Catalogue;

/**
 * A bitmap or a string stored in one of the compact structures. Like a {@link CompactRelation}, it is immutable, and any number
 * of threads may use it at the same time.
 *
 * <p>A symbol is a bit, a number or, in a text, a code point such as {@code 'a'}. Positions start at 0, and ranges include both
 * ends. A position outside the sequence causes an {@link IllegalArgumentException} that says what is wrong.
 */
public final class CompactSequence {
    private final Instance instance;

    private CompactSequence(Instance instance) {
        this.instance = instance;
    }

    /** Gives the names of the structures that are made for a bitmap, such as {@code "rrr"}. */
    public static List<String> bitmapStructures() {
        return structuresFor(SubjectKind.BITMAP);
    }

    /** Gives the names of the structures that are made for a text or for numbers, such as {@code "wt"}. */
    public static List<String> stringStructures() {
        return structuresFor(SubjectKind.STRING);
    }

    /**
     * Builds a structure on the first bits of a set.
     *
     * @param structure its name and any parameters, such as {@code "bitmap block=64"}
     */
    public static CompactSequence ofBits(BitSet bits, int length, String structure) {
        if (length < 0 || length > Sequence.LONGEST) {
            throw new IllegalArgumentException("a bitmap cannot have a length of " + length);
        }

        return of(Sequence.of(Alphabet.BITS, length, position -> bits.get(position) ? 1 : 0), structure);
    }

    /** Builds a structure, such as {@code "wt shape=huffman"}, on the code points of a text. Its alphabet is those that occur. */
    public static CompactSequence ofText(String text, String structure) {
        return of(Sequence.ofCharacters(text.codePoints().toArray()), structure);
    }

    /** Builds a structure on numbers that are not negative. Its alphabet is 0 to the largest. */
    public static CompactSequence ofNumbers(int[] numbers, String structure) {
        for (int number : numbers) {
            if (number < 0 || number == Integer.MAX_VALUE) {
                throw new IllegalArgumentException("a symbol cannot be " + number);
            }
        }

        return of(Sequence.ofNumbers(numbers), structure);
    }

    /** Gives the number of positions. */
    public int length() {
        return sequence().length();
    }

    /** Gives the symbol at a position. */
    public int access(int position) {
        return symbolOf(run(Operation.ACCESS, position).answer()).orElseThrow();
    }

    /** Says how often a symbol occurs in positions 0 to {@code position}. */
    public int rank(int symbol, int position) {
        return countOf(run(Operation.RANK, word(symbol), position));
    }

    /** Gives the position of a symbol's j-th occurrence, counting j from 1; empty if it has fewer. */
    public OptionalInt select(int symbol, int j) {
        long position = ((Answer.Place) run(Operation.SELECT, word(symbol), j).answer()).position();
        return position < 0 ? OptionalInt.empty() : OptionalInt.of((int) position);
    }

    /** Says how many of the positions from {@code first} to {@code last} hold a symbol from {@code least} to {@code greatest}. */
    public int count(int first, int last, int least, int greatest) {
        return countOf(run(Operation.COUNT, first, last, word(least), word(greatest)));
    }

    /** Gives the j-th smallest symbol of the positions from {@code first} to {@code last}, counting j from 1; empty if they are fewer. */
    public OptionalInt quantile(int first, int last, int j) {
        return symbolOf(run(Operation.QUANTILE, first, last, j).answer());
    }

    /** Gives this sequence with a symbol put in at a position, which may be its length. Later symbols move up. */
    public CompactSequence inserted(int position, int symbol) {
        return new CompactSequence(
                run(Operation.INSERT_AT, position, word(symbol)).after());
    }

    /** Gives this sequence without the symbol at a position. Later symbols move down. */
    public CompactSequence deleted(int position) {
        return new CompactSequence(run(Operation.DELETE_AT, position).after());
    }

    /**
     * Gives the same structure as a relation, which has its arrays, its size and the steps of a query, and checks a dump. A bitmap is
     * one row, and a string has a row for each symbol of its alphabet.
     */
    public CompactRelation asRelation() {
        return new CompactRelation(instance);
    }

    private static CompactSequence of(Sequence sequence, String structure) {
        return Refusals.translated(
                () -> new CompactSequence(Instance.build(Sequences.relationOf(sequence), Catalogue.spec(structure))));
    }

    private static List<String> structuresFor(SubjectKind kind) {
        return Catalogue.madeFor(kind).stream().map(StructureType::id).toList();
    }

    private Sequence sequence() {
        return Sequences.declaredIn(instance.relation()).orElseThrow();
    }

    private Instance.Outcome run(Operation operation, Object... arguments) {
        List<String> words = Stream.of(arguments).map(String::valueOf).toList();
        return Refusals.translated(
                () -> instance.run(QueryParser.parse(operation, words, instance.relation(), Numbering.FROM_ZERO)));
    }

    /** A character is escaped, because a query reads some characters as signs for others. */
    private String word(int symbol) {
        if (!sequence().alphabet().hasNames()) {
            return Integer.toString(symbol);
        }
        return Character.toString(symbol)
                .chars()
                .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                .collect(Collectors.joining());
    }

    private static OptionalInt symbolOf(Answer answer) {
        Answer.Symbol found = (Answer.Symbol) answer;
        if (found.symbol() < 0) {
            return OptionalInt.empty();
        }
        Alphabet alphabet = found.alphabet();
        return OptionalInt.of(
                alphabet.hasNames() ? alphabet.name(found.symbol()).codePointAt(0) : found.symbol());
    }

    private static int countOf(Instance.Outcome outcome) {
        return (int) ((Answer.Count) outcome.answer()).value();
    }
}
