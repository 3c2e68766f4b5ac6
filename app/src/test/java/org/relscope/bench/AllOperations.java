package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.library.CompactRelation;
import org.relscope.library.RelationFiles;
import org.relscope.relation.Relation;

/** Times every query of every structure beside an older jar, through the library, so that none gets slower unnoticed. */
final class AllOperations {
    private static final int MOST_QUERIES = 400;
    private static final int WIDEST_SHIFT = 11;
    private static final long NANOS_PER_BATCH = 20_000_000;
    private static final int MOST_RACES = 12;
    private static final double TOLERATED = 1.2;

    private AllOperations() {}

    /** After the jar come a graph's file and then structures, or else wiki-Vote and all structures are taken. */
    static void print(Path jar, List<String> words) throws IOException {
        Relation graph =
                RelationFiles.read(WebGraph.file().resolveSibling(words.isEmpty() ? "wiki-Vote.txt" : words.get(0)));
        long[] pairs = Keys.of(graph);
        int nodes = Math.max(graph.rows(), graph.columns());
        for (String spec : words.size() < 2 ? CompactRelation.structures() : words.subList(1, words.size())) {
            List<Contender> contenders = List.of(Contender.of(List.of(jar.toRealPath())), Contender.of(List.of()));
            contenders.forEach(contender -> contender.load(pairs, nodes, 1));
            contenders.forEach(contender -> contender.open(spec));
            Map<String, Double> ratios = new TreeMap<>();
            for (Operation operation : Operation.values()) {
                if (operation.group() != Operation.Group.UPDATES && operation != Operation.BUILD) {
                    ratios.put(operation.word(), ratio(contenders, batch(contenders.get(0), operation, pairs, nodes)));
                }
            }
            double[] sorted = ratios.values().stream()
                    .mapToDouble(ratio -> ratio)
                    .sorted()
                    .toArray();
            ratios.values().removeIf(ratio -> ratio <= TOLERATED);
            ratios.replaceAll((operation, ratio) -> Math.rint(100 * ratio) / 100);
            System.out.printf(
                    Locale.ROOT,
                    "%-11s median %.2f, largest %.2f, above %.1f: %s%n",
                    spec,
                    sorted[sorted.length / 2],
                    sorted[sorted.length - 1],
                    TOLERATED,
                    ratios);
        }
    }

    /** A short race can end before the JIT compiler has caught up, so a lost one goes on, with the best time of each. */
    private static double ratio(List<Contender> contenders, List<String> queries) {
        double older = Double.MAX_VALUE;
        double newer = Double.MAX_VALUE;
        for (int race = 0; race == 0 || (race < MOST_RACES && newer > TOLERATED * older); race++) {
            double[] micros = Race.answers(contenders, queries);
            older = Math.min(older, micros[0]);
            newer = Math.min(newer, micros[1]);
        }
        return newer / older;
    }

    /** As many seeded queries as the older release answers in a short while. */
    private static List<String> batch(Contender older, Operation operation, long[] pairs, int nodes) {
        Random random = new Random(1);
        List<String> queries = new ArrayList<>();
        long end = System.nanoTime() + NANOS_PER_BATCH;
        while (queries.size() < MOST_QUERIES && (queries.size() < 8 || System.nanoTime() < end)) {
            queries.add(query(operation, pairs[random.nextInt(pairs.length)], nodes, random));
            older.answer(queries.subList(queries.size() - 1, queries.size()));
        }
        return queries;
    }

    /** Its rectangle lies round a pair, and its height and width are of any magnitude. */
    private static String query(Operation operation, long pair, int nodes, Random random) {
        int row = PairKeys.row(pair);
        int column = PairKeys.column(pair);
        int rows = random.nextInt(1 << random.nextInt(WIDEST_SHIFT));
        int columns = random.nextInt(1 << random.nextInt(WIDEST_SHIFT));
        return operation.arguments().stream()
                .map(argument -> switch (argument) {
                    case ROW, CUT_ROW -> row;
                    case COLUMN, CUT_COLUMN -> column;
                    case FIRST_ROW -> Math.max(0, row - rows);
                    case LAST_ROW -> Math.min(nodes - 1, row + rows);
                    case FIRST_COLUMN -> Math.max(0, column - columns);
                    case LAST_COLUMN -> Math.min(nodes - 1, column + columns);
                    case ORDINAL -> 1 + random.nextInt(1 << random.nextInt(6));
                    case POSITION -> random.nextInt(nodes);
                })
                .map(String::valueOf)
                .collect(Collectors.joining(" ", operation.word() + " ", ""));
    }
}
