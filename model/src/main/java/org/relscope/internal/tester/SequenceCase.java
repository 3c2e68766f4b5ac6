package org.relscope.internal.tester;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/**
 * A bitmap or a string, and the operations on it.
 *
 * @param alphabet bits or numbers, some of which may not occur
 */
public record SequenceCase(Alphabet alphabet, List<Integer> symbols, List<Query> script) implements TestCase {
    /** Up to this length, a case is written out, and a cut is tried at every position. */
    private static final int SHORT = 16;

    /** A fault at a block's edge keeps its case long, and trying each symbol would use up the runs. */
    private static final int MOST_CLEARINGS = 16;

    private static final int MOST_RUNS_DESCRIBED = 4;

    public SequenceCase {
        symbols = List.copyOf(symbols);
        script = List.copyOf(script);
    }

    static SequenceCase of(Alphabet alphabet, int length, IntUnaryOperator symbolAt) {
        return new SequenceCase(
                alphabet, IntStream.range(0, length).map(symbolAt).boxed().toList(), List.of());
    }

    public int length() {
        return symbols.size();
    }

    public Sequence sequence() {
        return Sequence.of(alphabet, length(), symbols::get);
    }

    @Override
    public Relation matrix() {
        return Sequences.relationOf(sequence());
    }

    @Override
    public String input(TestPlan.InputForm form) {
        return length() + " " + alphabet.size() + "\n" + joined(" ") + "\n";
    }

    private String joined(String gap) {
        return symbols.stream().map(String::valueOf).collect(Collectors.joining(gap));
    }

    @Override
    public SequenceCase withScript(List<Query> other) {
        return new SequenceCase(alphabet, symbols, other);
    }

    @Override
    public TestCase startingAt(Relation updated) {
        return new SequenceCase(
                alphabet,
                Arrays.stream(Sequences.in(updated).orElseThrow().toArray())
                        .boxed()
                        .toList(),
                script);
    }

    /** One symbol throughout, or else more zeros; then smaller ordinals. */
    @Override
    public Stream<TestCase> simpler() {
        boolean isUniform = symbols.stream().distinct().count() == 1;
        Stream<TestCase> uniform = Stream.concat(Stream.of(0, 1), named(Argument::isSymbol))
                .distinct()
                .filter(symbol -> symbol < (isUniform ? symbols.get(0) : alphabet.size()))
                .map(symbol -> filled(position -> symbol));
        List<Integer> others = IntStream.range(0, isUniform ? 0 : length())
                .filter(position -> symbols.get(position) != 0)
                .boxed()
                .toList();
        Stream<TestCase> cleared = Shrinker.withFewer(others, 1)
                .limit(MOST_CLEARINGS)
                .map(kept ->
                        filled(position -> Collections.binarySearch(kept, position) < 0 ? 0 : symbols.get(position)));
        Stream<TestCase> earlier = Stream.<IntUnaryOperator>of(j -> 1, j -> (j + 1) / 2, j -> Math.max(1, j - 1))
                .map(lower -> withScript(changed(Argument.ORDINAL::equals, lower)));
        return Stream.concat(Stream.concat(uniform, cleared), earlier);
    }

    private SequenceCase filled(IntUnaryOperator symbolAt) {
        return of(alphabet, length(), symbolAt).withScript(script);
    }

    /** Cuts of 2ⁱ positions leave the rest where it was within its word or block. */
    @Override
    public Stream<TestCase> smaller() {
        int lastNamed = named(Argument::isPosition).reduce(Math::max).orElse(0);
        Stream<TestCase> starts = IntStream.concat(
                        IntStream.of(1, lastNamed + 1), IntStream.iterate(2, end -> end < length(), end -> 2 * end))
                .filter(end -> end < length())
                .mapToObj(end -> without(end, length()));
        Stream<TestCase> cuts = IntStream.iterate(
                        Integer.highestOneBit(length() - 1), count -> count > 0, count -> count / 2)
                .boxed()
                .flatMap(count -> (length() <= SHORT
                                ? IntStream.rangeClosed(0, length() - count)
                                : IntStream.of(length() - count, 0, (length() - count) / 2))
                        .mapToObj(from -> without(from, from + count)));
        return Stream.concat(Stream.concat(starts, cuts), Stream.concat(withFewerSymbols(), afterFirstUpdate()));
    }

    /** Merely dropping an update would move the positions that later operations name. */
    private Stream<TestCase> afterFirstUpdate() {
        return script.stream()
                .limit(script.size() > 1 ? 1 : 0)
                .filter(first -> first.operation() == Operation.INSERT_AT
                        || (first.operation().isUpdate() && length() > 1))
                .map(first -> startingAt(Contents.of(matrix()).after(first).relation())
                        .withScript(script.subList(1, script.size())));
    }

    /** The operations go on naming the same positions and occurrences, as far as those are left. */
    private SequenceCase without(int from, int end) {
        List<Integer> rest = new ArrayList<>(symbols);
        rest.subList(from, end).clear();
        List<Query> moved = changed(
                        Argument::isPosition,
                        position -> position < from ? position : Math.max(Math.max(0, from - 1), position - end + from))
                .stream()
                .map(query -> {
                    if (query.operation() != Operation.SELECT) {
                        return query;
                    }
                    int before = Collections.frequency(symbols.subList(0, from), query.index(Argument.SYMBOL));
                    int lost = Collections.frequency(symbols.subList(from, end), query.index(Argument.SYMBOL));
                    return query.ordinal() <= before
                            ? query
                            : query.with(Argument.ORDINAL, Math.max(before + 1L, query.ordinal() - lost));
                })
                .toList();
        return new SequenceCase(alphabet, rest, moved);
    }

    /** Folded into a smaller alphabet, or with one symbol merged into the one before it. */
    private Stream<TestCase> withFewerSymbols() {
        int size = alphabet.equals(Alphabet.BITS) ? 0 : alphabet.size();
        return Stream.concat(
                IntStream.iterate(1, fewer -> fewer < size, fewer -> 2 * fewer)
                        .mapToObj(fewer -> renumbered(fewer, symbol -> symbol % fewer)),
                IntStream.iterate(Integer.highestOneBit(Math.max(0, size - 1)), count -> count > 0, count -> count / 2)
                        .boxed()
                        .flatMap(count -> Stream.of(
                                renumbered(size - count, symbol -> Math.min(symbol, size - count - 1)),
                                renumbered(size - count, symbol -> Math.max(0, symbol - count)))));
    }

    private SequenceCase renumbered(int size, IntUnaryOperator move) {
        return of(Alphabet.ofNumbers(size), length(), position -> move.applyAsInt(symbols.get(position)))
                .withScript(changed(Argument::isSymbol, move));
    }

    /** The values of the script's arguments of one kind. */
    private Stream<Integer> named(Predicate<Argument> kind) {
        return script.stream()
                .flatMap(query ->
                        query.operation().arguments().stream().filter(kind).map(query::index));
    }

    private List<Query> changed(Predicate<Argument> kind, IntUnaryOperator change) {
        return script.stream()
                .map(query -> Query.of(
                        query.operation(),
                        query.operation().arguments().stream()
                                .mapToLong(argument -> kind.test(argument)
                                        ? change.applyAsInt(query.index(argument))
                                        : query.get(argument))
                                .toArray()))
                .toList();
    }

    /** Such as "the bitmap 0110" or "the bitmap of 64 zeros, then 2 ones". */
    @Override
    public String toString() {
        boolean isBitmap = alphabet.equals(Alphabet.BITS);
        String noun = isBitmap ? "bitmap" : "string";
        String over = isBitmap ? "" : " over an alphabet of " + Words.number(alphabet.size());
        if (length() <= SHORT) {
            return "the " + noun + " " + joined(isBitmap ? "" : " ") + over;
        }
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 1; start < length(); end++) {
            if (end == length() || !symbols.get(end).equals(symbols.get(start))) {
                runs.add(
                        isBitmap
                                ? Words.count(end - start, symbols.get(start) == 0 ? "zero" : "one")
                                : Words.count(end - start, "copy", "copies") + " of " + symbols.get(start));
                start = end;
            }
        }
        return (runs.size() <= MOST_RUNS_DESCRIBED
                        ? "the " + noun + " of " + String.join(", then ", runs)
                        : "a " + noun + " of " + Words.count(length(), isBitmap ? "bit" : "symbol"))
                + over;
    }
}
