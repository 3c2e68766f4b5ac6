package org.relscope.internal.teach.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** Draws bitmaps and strings that are small enough to work by hand and like a given one, and what is asked of them. */
public record SequenceVariants(Sequence base, Random random) {
    private static final int LONGEST_BITMAP = 64;
    private static final int LONGEST_STRING = 32;
    private static final int SHORTEST_BITMAP = 16;
    private static final int SHORTEST_STRING = 8;
    private static final int LARGEST_ALPHABET = 16;
    private static final int LONGEST_LABEL = 12;
    private static final int FEWEST_SYMBOLS = 3;
    private static final int BITS_PER_SWAP = 8;

    /** Why a task cannot be set on the sequence itself, if it cannot. */
    static Optional<String> whyNotKept(Sequence sequence) {
        Alphabet alphabet = sequence.alphabet();
        String limit = sequence.length() < 2 || sequence.length() > longest(sequence)
                ? "has 2 to " + longest(sequence) + " positions, not " + Words.number(sequence.length())
                : alphabet.size() > LARGEST_ALPHABET
                        ? "has an alphabet of up to " + LARGEST_ALPHABET + " symbols, not "
                                + Words.number(alphabet.size())
                        : alphabet.size() < 2
                                ? "has at least two different symbols"
                                : alphabet.names().stream().anyMatch(name -> name.length() > LONGEST_LABEL)
                                        ? "has no word of more than " + LONGEST_LABEL + " characters"
                                        : "";
        return Optional.of("a " + sequence.noun() + " can be kept for work by hand only if it " + limit)
                .filter(words -> !limit.isEmpty());
    }

    private static int longest(Sequence sequence) {
        return sequence.isBitmap() ? LONGEST_BITMAP : LONGEST_STRING;
    }

    /**
     * A stretch from a random start, which wraps round. Symbols trade names and only a few trade places, so that the
     * variant is as skewed and nearly as repetitive as the base.
     */
    public Relation next() {
        int length = base.length() > longest(base)
                ? longest(base) / 2
                : Math.max(base.length(), base.isBitmap() ? SHORTEST_BITMAP : SHORTEST_STRING);
        int start = random.nextInt(Math.max(1, base.length()));
        List<Integer> symbols = IntStream.range(0, length)
                .mapToObj(at -> base.length() == 0 ? 0 : base.get((int) (((long) start + at) % base.length())))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int swap = 0; swap < (base.isBitmap() ? length / BITS_PER_SWAP : 1); swap++) {
            Collections.swap(symbols, random.nextInt(length), random.nextInt(length));
        }
        return Sequences.relationOf(base.isBitmap() ? bitmap(symbols) : string(symbols));
    }

    private Sequence bitmap(List<Integer> bits) {
        for (int bit = 0; bit <= 1; bit++) {
            while (Collections.frequency(bits, bit) < FEWEST_SYMBOLS) {
                bits.set(random.nextInt(bits.size()), bit);
            }
        }
        return Sequence.of(Alphabet.BITS, bits.size(), bits::get);
    }

    /** Its symbols are small numbers or small letters, which can be typed as an answer and hold no text of the user's. */
    private Sequence string(List<Integer> symbols) {
        for (int added = -1; new HashSet<>(symbols).size() < FEWEST_SYMBOLS; added--) {
            symbols.set(random.nextInt(symbols.size()), added);
        }
        List<Integer> distinct = symbols.stream().distinct().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(distinct, random);
        int[] numbers = symbols.stream()
                .mapToInt(symbol -> distinct.indexOf(symbol) % LARGEST_ALPHABET)
                .toArray();
        List<String> names = base.alphabet().names();
        boolean keepsLetters =
                names.size() >= distinct.size() && names.stream().allMatch(name -> name.matches("[a-z]"));
        return !base.alphabet().hasNames()
                ? Sequence.ofNumbers(numbers)
                : Sequence.ofCharacters(Arrays.stream(numbers)
                        .map(number -> keepsLetters ? names.get(number).charAt(0) : 'a' + number)
                        .toArray());
    }

    /** An access, a rank and a select that finds something. Those on a bitmap also ask about zeros. */
    public static List<Query> queries(Sequence sequence, Random random) {
        int length = sequence.length();
        int[] symbols = sequence.isBitmap() ? new int[] {1, 0} : new int[] {sequence.get(random.nextInt(length))};
        List<Query> queries = new ArrayList<>(List.of(Query.of(Operation.ACCESS, random.nextInt(length))));
        for (int symbol : symbols) {
            queries.add(Query.of(Operation.RANK, symbol, length / 3 + random.nextInt(length - length / 3 - 1)));
        }
        for (int symbol : sequence.isBitmap() ? symbols : new int[] {sequence.get(random.nextInt(length))}) {
            int count = countOf(symbol, sequence);
            queries.add(Query.of(Operation.SELECT, symbol, count - random.nextInt((count + 1) / 2)));
        }
        return queries.stream().map(query -> query.namedBy(sequence.alphabet())).toList();
    }

    /** It leaves the alphabet as it is, so that a student need not begin anew. */
    public static Query update(Sequence sequence, Random random) {
        int position = random.nextInt(sequence.length());
        return random.nextBoolean() && countOf(sequence.get(position), sequence) > 1
                ? Query.of(Operation.DELETE_AT, position)
                : Query.of(Operation.INSERT_AT, position, sequence.get(random.nextInt(sequence.length())))
                        .namedBy(sequence.alphabet());
    }

    private static int countOf(int symbol, Sequence sequence) {
        return (int)
                Arrays.stream(sequence.toArray()).filter(each -> each == symbol).count();
    }
}
