package org.relscope.internal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;

/** A bitmap or a string as a list of names, which every query scans: the reference for the structures of sequences. */
public final class PlainScan {
    private final Alphabet.Kind kind;
    private final List<String> symbols = new ArrayList<>();
    private final Comparator<String> order;

    public PlainScan(Sequence sequence) {
        kind = sequence.alphabet().kind();
        Arrays.stream(sequence.toArray()).mapToObj(sequence.alphabet()::name).forEach(symbols::add);
        order = sequence.alphabet().hasNames()
                ? (one, other) -> Arrays.compare(
                        one.codePoints().toArray(), other.codePoints().toArray())
                : Comparator.comparingLong(Long::parseLong);
    }

    /** Of any length up to the given one, often at or beside a power of two, and with runs, repeats and skew. */
    public static Sequence random(Random random, SubjectKind subject, int longest) {
        int length = random.nextBoolean()
                ? 1 + random.nextInt(longest)
                : Math.max(1, Math.min(longest, (1 << random.nextInt(18)) + random.nextInt(3) - 1));
        int size = subject == SubjectKind.BITMAP ? 2 : 1 + random.nextInt(1 << random.nextInt(8));
        double skew = new double[] {1, 1, 4, 60}[random.nextInt(4)];
        double copying = new double[] {0, 0, 0.9, 0.999}[random.nextInt(4)];
        int distance = 1 + random.nextInt(1 << random.nextInt(6));
        boolean isReversed = random.nextBoolean();
        int[] symbols = new int[length];
        for (int i = 0; i < length; i++) {
            int drawn = (int) (Math.pow(random.nextDouble(), skew) * size);
            symbols[i] = i >= distance && random.nextDouble() < copying
                    ? symbols[i - distance]
                    : isReversed ? size - 1 - drawn : drawn;
        }
        if (subject == SubjectKind.BITMAP) {
            return Sequence.of(Alphabet.BITS, length, position -> symbols[position]);
        }
        List<Integer> distinct = Arrays.stream(symbols).distinct().boxed().toList();
        return switch (random.nextInt(3)) {
            case 0 -> Sequence.ofNumbers(symbols);
            case 1 ->
                Sequence.ofCharacters(Arrays.stream(symbols)
                        .map(symbol -> symbol == 3 ? '\n' : symbol == 4 ? 0x1F600 : ' ' + 2 * symbol)
                        .toArray());
            default ->
                Sequence.ofNames(
                        Alphabet.Kind.WORDS,
                        distinct.stream().map(symbol -> "w\"" + symbol).toList(),
                        Arrays.stream(symbols).map(distinct::indexOf).toArray());
        };
    }

    public List<String> symbols() {
        return symbols;
    }

    /** A valid line of a script, whose symbols may be absent. An empty sequence can only get a symbol. */
    public String randomQuery(Random random, Operation operation) {
        if (symbols.isEmpty()) {
            return "insert-at 0 " + Alphabet.inQuery(randomSymbol(random));
        }
        int last = random.nextInt(4) == 0 ? symbols.size() - 1 : random.nextInt(symbols.size());
        int first = random.nextInt(last + 1);
        List<String> range = Stream.of(randomSymbol(random), randomSymbol(random))
                .sorted(order)
                .toList();
        long all = Collections.frequency(symbols, range.get(0));
        long j = operation == Operation.QUANTILE
                ? 1 + random.nextInt(last - first + 2)
                : Math.max(1, random.nextBoolean() ? all + random.nextInt(2) : random.nextLong(all + 1));
        return operation.word()
                + operation.arguments().stream()
                        .map(argument -> " "
                                + switch (argument) {
                                    case INDEX -> last + (operation == Operation.INSERT_AT ? random.nextInt(2) : 0);
                                    case FIRST_INDEX -> first;
                                    case LAST_INDEX -> last;
                                    case SYMBOL, FIRST_SYMBOL -> Alphabet.inQuery(range.get(0));
                                    case LAST_SYMBOL -> Alphabet.inQuery(range.get(1));
                                    default -> random.nextInt(30) == 0 ? Long.MAX_VALUE : j;
                                })
                        .collect(Collectors.joining());
    }

    private String randomSymbol(Random random) {
        if (kind != Alphabet.Kind.BITS && !symbols.isEmpty() && random.nextInt(5) > 0) {
            return symbols.get(random.nextInt(symbols.size()));
        }
        return switch (kind) {
            case BITS -> Integer.toString(random.nextInt(2));
            case NUMBERS -> Integer.toString(random.nextInt(150));
            case CHARACTERS -> Character.toString('\t' + random.nextInt(200));
            case WORDS -> "w\"" + random.nextInt(150);
        };
    }

    /** The line that the command line should print. */
    public String run(Query query) {
        return switch (query.operation()) {
            case ACCESS -> Alphabet.onOneLine(symbols.get(query.index(Argument.INDEX)));
            case RANK ->
                Integer.toString(Collections.frequency(
                        symbols.subList(0, query.index(Argument.INDEX) + 1), query.name(Argument.SYMBOL)));
            case SELECT ->
                nth(
                        IntStream.range(0, symbols.size())
                                .filter(i -> symbols.get(i).equals(query.name(Argument.SYMBOL)))
                                .mapToObj(Integer::toString),
                        query);
            case COUNT ->
                Long.toString(within(query)
                        .filter(symbol -> order.compare(query.name(Argument.FIRST_SYMBOL), symbol) <= 0
                                && order.compare(symbol, query.name(Argument.LAST_SYMBOL)) <= 0)
                        .count());
            case QUANTILE -> Alphabet.onOneLine(nth(within(query).sorted(order), query));
            case INSERT_AT -> {
                symbols.add(query.index(Argument.INDEX), query.name(Argument.SYMBOL));
                yield Integer.toString(symbols.size());
            }
            case DELETE_AT -> {
                symbols.remove(query.index(Argument.INDEX));
                yield Integer.toString(symbols.size());
            }
            default -> throw new IllegalArgumentException(query + " is no operation on a sequence");
        };
    }

    private Stream<String> within(Query query) {
        return symbols.subList(query.index(Argument.FIRST_INDEX), query.index(Argument.LAST_INDEX) + 1).stream();
    }

    private static String nth(Stream<String> items, Query query) {
        return items.skip(query.ordinal() - 1).findFirst().orElse("none");
    }
}
