package org.relscope.internal.tester;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;

/** Makes the operations for a bitmap or a string. They aim at its ends, and at the edges of its words and blocks. */
final class SequenceScripts {
    private static final int RANDOM_POSITIONS = 16;
    private static final int UPDATES = 20;

    /** So many insertions in one place split a node, and as many deletions merge it again. */
    private static final int BURST = 150;

    private final List<Integer> symbols;
    private final int alphabet;
    private final List<Operation> operations;
    private final Random random;
    private final List<Query> script = new ArrayList<>();

    private SequenceScripts(SequenceCase subject, List<Operation> operations, Random random) {
        symbols = new ArrayList<>(subject.symbols());
        alphabet = subject.alphabet().size();
        this.operations = operations;
        this.random = random;
    }

    static List<Query> of(SequenceCase subject, List<Operation> operations, Random random) {
        SequenceScripts scripts = new SequenceScripts(subject, operations, random);
        scripts.askAtEdges();
        if (operations.stream().anyMatch(Operation::isUpdate)) {
            scripts.update();
            scripts.askAtEdges();
        }
        return scripts.script;
    }

    /** One operation, about every position. */
    static List<Query> everywhere(SequenceCase subject, Operation operation) {
        SequenceScripts scripts = new SequenceScripts(subject, List.of(operation), new Random(0));
        scripts.ask(IntStream.range(0, subject.length()).boxed().toList(), scripts.someSymbols());
        return scripts.script;
    }

    private void askAtEdges() {
        ask(
                IntStream.concat(edgesBelow(symbols.size()), random.ints(RANDOM_POSITIONS, 0, symbols.size()))
                        .boxed()
                        .toList(),
                someSymbols());
    }

    /** Both ends, and the numbers at and beside each multiple of a word. */
    private static IntStream edgesBelow(int end) {
        return IntStream.range(0, end)
                .filter(number ->
                        (number + 1) % SequenceCases.WORD <= 2 || number >= end - 2 || end <= RANDOM_POSITIONS);
    }

    /** The first and the last, one that occurs and, if there is one, one that does not. */
    private List<Integer> someSymbols() {
        return Stream.concat(
                        Stream.of(0, alphabet - 1, symbols.get(random.nextInt(symbols.size()))),
                        IntStream.range(0, alphabet)
                                .boxed()
                                .filter(Predicate.not(symbols::contains))
                                .limit(1))
                .distinct()
                .toList();
    }

    /** @param counted the symbols whose last occurrence, and whose occurrences beside each multiple of a word, are selected too */
    private void ask(List<Integer> positions, List<Integer> counted) {
        Set<Query> queries = new LinkedHashSet<>();
        for (Operation operation : operations) {
            positions.stream().flatMap(position -> about(position, operation)).forEach(queries::add);
            for (int symbol : operation == Operation.SELECT ? counted : List.<Integer>of()) {
                int count = Collections.frequency(symbols, symbol);
                IntStream.concat(edgesBelow(count + 1).skip(1), IntStream.of(count + 1, count + SequenceCases.WORD))
                        .forEach(j -> queries.add(Query.of(operation, symbol, j)));
            }
        }
        script.addAll(queries);
    }

    private Stream<Query> about(int position, Operation operation) {
        int symbol = symbols.get(position);
        int another = alphabet == 2 ? 1 - symbol : random.nextInt(alphabet);
        int end = anyPosition(symbols.size());
        int first = Math.min(position, end);
        int last = Math.max(position, end);
        return switch (operation) {
            case ACCESS -> Stream.of(Query.of(operation, position));
            case RANK -> Stream.of(Query.of(operation, symbol, position), Query.of(operation, another, position));
            case SELECT ->
                Stream.of(Query.of(operation, symbol, Collections.frequency(symbols.subList(0, position + 1), symbol)));
            case COUNT ->
                Stream.of(
                        Query.of(operation, first, last, Math.min(symbol, another), Math.max(symbol, another)),
                        Query.of(operation, first, last, another, another));
            case QUANTILE ->
                Stream.of(
                        Query.of(operation, first, last, 1 + random.nextInt(last - first + 1)),
                        Query.of(
                                operation,
                                first,
                                last,
                                random.nextBoolean() ? 1 : last - first + 1 + random.nextInt(2)));
            default -> Stream.empty();
        };
    }

    private int anyPosition(int end) {
        int[] edges = edgesBelow(end).toArray();
        return random.nextBoolean() ? edges[random.nextInt(edges.length)] : random.nextInt(end);
    }

    private void update() {
        List<Operation> updates =
                operations.stream().filter(Operation::isUpdate).toList();
        for (int count = 0; count < UPDATES; count++) {
            int position = update(updates.get(random.nextInt(updates.size())), anyPosition(symbols.size() + 1));
            ask(List.of(position, symbols.size() - 1), List.of());
        }
        for (Operation operation : random.nextInt(4) == 0 ? updates : List.<Operation>of()) {
            int position = anyPosition(symbols.size());
            IntStream.range(0, BURST).forEach(unused -> update(operation, position));
            askAtEdges();
        }
    }

    /** Returns the nearest position that is left. The last symbol is never deleted. */
    private int update(Operation operation, int near) {
        int position = Math.min(near, symbols.size() - (operation == Operation.INSERT_AT ? 0 : 1));
        if (operation == Operation.INSERT_AT) {
            symbols.add(position, random.nextInt(alphabet));
            script.add(Query.of(operation, position, symbols.get(position)));
        } else if (symbols.size() > 1) {
            symbols.remove(position);
            script.add(Query.of(operation, position));
        }
        return Math.min(position, symbols.size() - 1);
    }
}
