package org.relscope.internal.measure.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.trace.Probe;

/** The same seeded queries for every set-up on one bitmap or string. */
final class SequenceWorkload {
    private static final int ARGUMENTS = 1 << 12;

    private final int[] positions;
    private final int[] otherPositions;

    /** Those at some third positions, so that they come as often as they occur. */
    private final int[] symbols;

    /** For each of the symbols, the number of one of its occurrences. */
    private final int[] ordinals;

    /** Keeps the compiler from dropping a query whose answer is not used. */
    private long sink;

    SequenceWorkload(Sequence sequence) {
        if (sequence.length() == 0) {
            throw new InputException("the " + sequence.noun() + " is empty");
        }
        Random random = new Random(1);
        positions = random.ints(ARGUMENTS, 0, sequence.length()).toArray();
        otherPositions = random.ints(ARGUMENTS, 0, sequence.length()).toArray();
        symbols =
                random.ints(ARGUMENTS, 0, sequence.length()).map(sequence::get).toArray();
        int[] asked = Arrays.stream(symbols).distinct().sorted().toArray();
        int[] occurrences = new int[asked.length];
        sequence.forEach(0, sequence.length(), (position, symbol) -> {
            int place = Arrays.binarySearch(asked, symbol);
            if (place >= 0) {
                occurrences[place]++;
            }
        });
        ordinals = Arrays.stream(symbols)
                .map(symbol -> 1 + random.nextInt(occurrences[Arrays.binarySearch(asked, symbol)]))
                .toArray();
    }

    /** A query that takes a probe and the number of its run. A structure's own algorithms are called directly. */
    ObjIntConsumer<Probe> query(TimedTask task, Instance instance) {
        if (instance.structure() instanceof SequenceStructure own) {
            if (task == TimedTask.ACCESS) {
                return (probe, run) -> sink += own.access(pick(positions, run), probe);
            }
            if (task == TimedTask.RANK) {
                return (probe, run) -> sink += own.rank(pick(symbols, run), pick(positions, run), probe);
            }
            if (task == TimedTask.SELECT) {
                return (probe, run) -> sink += own.select(pick(symbols, run), pick(ordinals, run), probe);
            }
        }
        List<Query> queries = IntStream.range(0, ARGUMENTS)
                .mapToObj(run -> queryOf(task, run))
                .toList();
        return (probe, run) -> sink +=
                instance.answer(queries.get(run & (ARGUMENTS - 1)), probe).size();
    }

    private Query queryOf(TimedTask task, int run) {
        int first = Math.min(positions[run], otherPositions[run]);
        int last = Math.max(positions[run], otherPositions[run]);
        int other = pick(symbols, run + 1);
        return switch (task) {
            case ACCESS -> Query.of(Operation.ACCESS, positions[run]);
            case RANK -> Query.of(Operation.RANK, symbols[run], positions[run]);
            case SELECT -> Query.of(Operation.SELECT, symbols[run], ordinals[run]);
            case COUNT ->
                Query.of(Operation.COUNT, first, last, Math.min(symbols[run], other), Math.max(symbols[run], other));
            case QUANTILE -> Query.of(Operation.QUANTILE, first, last, (last - first) / 2 + 1L);
            default -> throw new IllegalArgumentException(task + " is no query of a sequence");
        };
    }

    private static int pick(int[] arguments, int run) {
        return arguments[run & (ARGUMENTS - 1)];
    }
}
