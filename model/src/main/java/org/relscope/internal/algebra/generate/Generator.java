package org.relscope.internal.algebra.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** The models of random graphs. Each gives exactly the pairs asked for, and the same ones for the same seed. */
public enum Generator {
    RANDOM("Erdős–Rényi: every cell is equally likely"),
    SMALLWORLD("Newman–Watts: a ring of near neighbours, with a third of the pairs as shortcuts"),
    BARABASI("Barabási–Albert: each node links to earlier ones in proportion to their degree"),
    CLUSTERED("square clusters, a quarter full, at random places"),
    REPETITIVE("a few motifs, stamped again and again at any offset"),
    WEB("sites whose pages share a menu and link to their neighbours, as in a crawl");

    /** The most that one array holds, with room to sort it. */
    private static final int MOST_PAIRS = 1_000_000_000;

    private final String summary;

    Generator(String summary) {
        this.summary = summary;
    }

    public static Generator named(String word) {
        return Choices.named(word, List.of(values()), Generator::word, "there is no model %s; the models are %s");
    }

    public String word() {
        return Choices.word(this);
    }

    public String summary() {
        return summary;
    }

    public Relation generate(long nodes, long pairs, long seed, Progress progress) {
        if (nodes < 1 || nodes > Integer.MAX_VALUE) {
            throw new InputException("the nodes must be from 1 to " + Integer.MAX_VALUE + ", not " + nodes);
        }
        long most = Math.min(MOST_PAIRS, nodes * nodes);
        if (pairs < 0 || pairs > most) {
            throw new InputException(
                    "with " + Words.count(nodes, "node") + " the pairs must be from 0 to " + most + ", not " + pairs);
        }
        Random random = new Random(seed);
        int side = (int) nodes;
        LongSupplier source = switch (this) {
            case RANDOM -> Models.uniform(side, random);
            case SMALLWORLD -> Models.smallWorld(side, pairs, random);
            case BARABASI -> Models.preferential(side, pairs, random);
            case CLUSTERED -> Models.clustered(side, pairs, random);
            case REPETITIVE -> Models.repetitive(side, pairs, random);
            case WEB -> new WebModel(side, pairs, random);
        };
        // A model that keeps repeating itself, as any does in a nearly full matrix, is topped up uniformly.
        long[] keys = toppedUp(
                distinct(new long[0], source, (int) pairs, progress), side, side, (int) pairs, random, progress);
        Relation.Builder builder = Relation.builder();
        Arrays.stream(keys).forEach(key -> builder.add(PairKeys.row(key), PairKeys.column(key)));
        return builder.build(side, side);
    }

    /** Sorted keys, with uniform cells added until there are this many. */
    static long[] toppedUp(long[] start, int rows, int columns, int pairs, Random random, Progress progress) {
        long[] keys = start;
        while (keys.length < pairs) {
            keys = (long) rows * columns > 2L * pairs
                    ? distinct(keys, () -> PairKeys.of(random.nextInt(rows), random.nextInt(columns)), pairs, progress)
                    : fill(keys, rows, columns, pairs, random);
        }
        return keys;
    }

    /** Draws what is missing, round after round, until a round of some size gains less than a tenth of that. */
    private static long[] distinct(long[] start, LongSupplier source, int pairs, Progress progress) {
        long[] keys = start;
        for (int stalls = 0; keys.length < pairs && stalls < 8; ) {
            progress.report("Generating", keys.length, pairs);
            int before = keys.length;
            LongList drawn = new LongList(pairs - before);
            for (int i = before; i < pairs; i++) {
                drawn.add(source.getAsLong());
            }
            long[] known = keys;
            long[] fresh = Arrays.stream(drawn.toSortedSet())
                    .filter(key -> Arrays.binarySearch(known, key) < 0)
                    .toArray();
            keys = Arrays.copyOf(keys, before + fresh.length);
            // Merged from the back, so that no second array is needed.
            for (int old = before - 1, added = fresh.length - 1; added >= 0; ) {
                keys[old + added + 1] = old >= 0 && known[old] > fresh[added] ? known[old--] : fresh[added--];
            }
            stalls += 10L * fresh.length < pairs - before ? 1 : 0;
        }
        return keys;
    }

    /** Goes through every cell, taking each free one with the chance that leaves the right number in the end. */
    private static long[] fill(long[] keys, int rows, int columns, int pairs, Random random) {
        LongList all = new LongList(pairs);
        long free = (long) rows * columns - keys.length;
        long missing = (long) pairs - keys.length;
        for (long cell = 0, known = 0; cell < (long) rows * columns; cell++) {
            long key = PairKeys.of((int) (cell / columns), (int) (cell % columns));
            if (known < keys.length && keys[(int) known] == key) {
                known++;
                all.add(key);
            } else if (random.nextDouble() * (double) free-- < (double) missing) {
                missing--;
                all.add(key);
            }
        }
        return all.toArray();
    }
}
