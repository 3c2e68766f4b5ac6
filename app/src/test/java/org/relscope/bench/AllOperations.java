package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.library.CompactRelation;
import org.relscope.library.RelationFiles;
import org.relscope.relation.Relation;

/** Times every query of every structure beside an older jar, through the library, and fails if one has become slower. */
final class AllOperations {
    private static final int MOST_QUERIES = 400;
    private static final int WIDEST_SHIFT = 11;
    private static final long NANOS_PER_BATCH = 20_000_000;
    private static final double TOLERATED = 1.2;

    /**
     * Every operation gets the same rounds, whatever their outcome. Each side is loaded several times, since the JIT compiler
     * makes faster code of the same classes at one time than at another.
     */
    private static final int LOADS = 3;

    /** Passes through all operations give the compiler time to catch up, and let a disturbance spoil only a few rounds of each. */
    private static final int PASSES_PER_LOAD = 6;

    private static final int ROUNDS_PER_PASS = 6;

    private AllOperations() {}

    /** After the jar come a graph's file and then structures, or else wiki-Vote and all structures are taken. */
    static void print(Path jar, List<String> words) throws IOException {
        Relation graph =
                RelationFiles.read(WebGraph.file().resolveSibling(words.isEmpty() ? "wiki-Vote.txt" : words.get(0)));
        List<String> slower = new ArrayList<>();
        for (String spec : words.size() < 2 ? CompactRelation.structures() : words.subList(1, words.size())) {
            Map<String, Double> ratios = ratios(jar, graph, spec);
            double[] sorted = ratios.values().stream()
                    .mapToDouble(ratio -> ratio)
                    .sorted()
                    .toArray();
            List<String> lost = ratios.entrySet().stream()
                    .filter(ratio -> ratio.getValue() > TOLERATED)
                    .map(ratio -> String.format(Locale.ROOT, "%s %.2f", ratio.getKey(), ratio.getValue()))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "%-11s least %.2f, median %.2f, largest %.2f, above %.1f: %s%n",
                    spec,
                    sorted[0],
                    sorted[sorted.length / 2],
                    sorted[sorted.length - 1],
                    TOLERATED,
                    lost);
            lost.forEach(operation -> slower.add(spec + " " + operation));
        }
        if (!slower.isEmpty()) {
            throw new AssertionError("slower than in " + jar.getFileName() + ": " + slower);
        }
    }

    /** For each operation, the best time of this code over the best time of the jar. */
    private static Map<String, Double> ratios(Path jar, Relation graph, String spec) {
        long[] pairs = Keys.of(graph);
        int nodes = Math.max(graph.rows(), graph.columns());
        Map<Operation, List<String>> batches = new EnumMap<>(Operation.class);
        Map<String, Double> older = new TreeMap<>();
        Map<String, Double> newer = new TreeMap<>();
        List<Operation> queries = Operation.ofRelations().stream()
                .filter(operation -> operation.group() != Operation.Group.UPDATES && operation != Operation.BUILD)
                .toList();
        for (int load = 0; load < LOADS; load++) {
            List<Contender> contenders = List.of(Contender.of(Optional.of(jar)), Contender.of(Optional.empty()));
            contenders.forEach(contender -> contender.load(pairs, nodes, 1));
            contenders.forEach(contender -> contender.open(spec));
            for (int pass = 0; pass < PASSES_PER_LOAD; pass++) {
                for (Operation operation : queries) {
                    List<String> batch = batches.computeIfAbsent(
                            operation, unmade -> batch(contenders.get(0), operation, pairs, nodes));
                    double[] micros = Race.answers(contenders, batch, ROUNDS_PER_PASS);
                    older.merge(operation.word(), micros[0], Math::min);
                    newer.merge(operation.word(), micros[1], Math::min);
                }
            }
        }
        newer.replaceAll((operation, micros) -> micros / older.get(operation));
        return newer;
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
                    default -> random.nextInt(nodes);
                })
                .map(String::valueOf)
                .collect(Collectors.joining(" ", operation.word() + " ", ""));
    }
}
