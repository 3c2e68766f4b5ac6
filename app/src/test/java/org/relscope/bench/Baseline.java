package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.support.Progress;
import org.relscope.library.RelationFiles;
import org.relscope.relation.Relation;

/**
 * Measures the current code beside an older jar, in one run. After the jar come any of: a graph's file, a row such as
 * "size:dk2+leaf=4", or a word such as "k2" or "build", which picks those of {@link #ROWS}. The measures are size, successors,
 * predecessors, against-k2 (successors, as a multiple of k2's), build, tenfold (construction, on ten copies of the graph),
 * insert, and read.
 */
final class Baseline {
    private static final List<String> GRAPHS = List.of("cnr-2000.graph", "wiki-Vote.txt");
    private static final List<String> ROWS = List.of(
            "size:k2",
            "successors:k2",
            "predecessors:k2",
            "build:k2",
            "tenfold:k2",
            "size:dk2",
            "size:dk2+leaf=4",
            "against-k2:dk2",
            "insert:dk2",
            "successors:brwt",
            "size:binrel-str",
            "size:bt2d",
            "size:bt2d+leaf=4",
            "successors:bt2d",
            "build:bt2d",
            "read:random");
    private static final int COPIES = 10;
    private static final int SAMPLED_NODES = 65_536;

    private final List<Optional<Path>> releases;
    private final String graph;
    private final int nodes;
    private final long[] pairs;
    private final long[] shuffled;
    private final Map<String, List<Optional<Contender>>> grown = new HashMap<>();

    private Baseline(List<Optional<Path>> releases, String graph) {
        this.releases = releases;
        this.graph = graph;
        Relation relation = RelationFiles.read(WebGraph.file().resolveSibling(graph));
        nodes = Math.max(relation.rows(), relation.columns());
        pairs = Keys.of(relation);
        shuffled = WebGraph.shuffled(pairs.clone());
    }

    static void print(Path jar, List<String> words) throws IOException {
        List<Optional<Path>> releases = List.of(Optional.of(jar), Optional.empty());
        List<String> graphs = words.stream().filter(word -> word.contains(".")).toList();
        List<String> rows = words.stream()
                .filter(word -> !graphs.contains(word))
                .flatMap(Baseline::rowsNamed)
                .distinct()
                .toList();
        List<String> chosen = rows.isEmpty() ? ROWS : rows;
        System.out.printf("| Input | Structure | Measure | %s | Now | Ratio |%n", jar.getFileName());
        System.out.println("| --- | --- | --- | ---: | ---: | ---: |");
        for (String graph : graphs.isEmpty() ? GRAPHS : graphs) {
            Baseline baseline = new Baseline(releases, graph);
            for (String row : chosen) {
                String[] parts = row.split(":", 2);
                baseline.measure(parts[0], parts[1].replace('+', ' '));
            }
        }
        if (chosen.contains("read:random")) {
            printReading(releases);
        }
    }

    private static Stream<String> rowsNamed(String word) {
        List<String> rows = word.contains(":")
                ? List.of(word)
                : ROWS.stream()
                        .filter(row -> List.of(row.split("[:+]", -1)).contains(word))
                        .toList();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("there is no row " + word + " among " + ROWS);
        }
        return rows.stream();
    }

    private void measure(String measure, String spec) {
        switch (measure) {
            case "size" -> printSizes(spec);
            case "successors", "predecessors" ->
                orders().forEach((name, order) -> {
                    List<Contender> contenders =
                            grown(spec).stream().flatMap(Optional::stream).toList();
                    double[] micros = Race.queries(contenders, measure.equals("successors"), order);
                    double old = micros.length > 1 ? micros[0] : Double.NaN;
                    printRow(graph, spec, measure + name + ", µs", old, micros[micros.length - 1]);
                });
            case "against-k2" ->
                orders().forEach((name, order) -> {
                    List<Contender> contenders = Stream.concat(grown(spec).stream(), grown("k2").stream())
                            .map(Optional::orElseThrow)
                            .toList();
                    double[] micros = Race.queries(contenders, true, order);
                    printRow(graph, spec, "successors" + name + ", µs", micros[0], micros[1]);
                    printRow(
                            graph,
                            spec,
                            "successors" + name + ", times k2's",
                            micros[0] / micros[2],
                            micros[1] / micros[3]);
                });
            case "build" -> {
                List<Contender> contenders = loaded(1);
                printTimes(graph, spec, "construction", race(contenders, contender -> contender.build(spec)));
                if (contenders.get(0).arrays() != contenders.get(1).arrays()) {
                    throw new AssertionError("the arrays of " + spec + " differ");
                }
            }
            case "tenfold" -> {
                List<Contender> contenders = new ArrayList<>(loaded(1));
                contenders.addAll(loaded(COPIES));
                Race.Time[] times = race(contenders, contender -> contender.build(spec));
                printRow(
                        graph,
                        spec,
                        "construction of ten copies, times that of one",
                        times[2].wall() / times[0].wall(),
                        times[3].wall() / times[1].wall());
            }
            case "insert" -> {
                Race.Time[] times = race(loaded(1), contender -> contender.grow(spec, shuffled));
                printRow(
                        graph,
                        spec,
                        "insertion, µs",
                        1e6 * times[0].wall() / pairs.length,
                        1e6 * times[1].wall() / pairs.length);
            }
            case "read" -> {
                // It has inputs of its own, and comes last.
            }
            default -> throw new IllegalArgumentException("there is no measure " + measure);
        }
    }

    /** All nodes in ascending order, and a random sample of them. */
    private Map<String, long[]> orders() {
        long[] ascending = LongStream.range(0, nodes).toArray();
        long[] sample = Arrays.copyOf(WebGraph.shuffled(ascending.clone()), Math.min(nodes, SAMPLED_NODES));
        return new TreeMap<>(Map.of("", ascending, " in random order", sample));
    }

    private void printSizes(String spec) {
        List<String> names = List.of("arrays", "with directories", "on the heap");
        List<Optional<long[]>> sizes = grown(spec).stream()
                .map(contender -> contender.map(Contender::sizes))
                .toList();
        for (String name : names) {
            Function<Optional<long[]>, Double> perLink =
                    bits -> bits.map(all -> (double) all[names.indexOf(name)] / pairs.length)
                            .orElse(Double.NaN);
            printRow(graph, spec, "bits per link, " + name, perLink.apply(sizes.get(0)), perLink.apply(sizes.get(1)));
        }
    }

    /** Ten million uniform random pairs among two million nodes. */
    private static void printReading(List<Optional<Path>> releases) throws IOException {
        Relation relation = Generator.RANDOM.generate(2_000_000, 10_000_000, 1, Progress.NONE);
        for (String extension : List.of("edges", "mtx")) {
            Path file = Files.createTempFile("relscope", "." + extension);
            try {
                RelationFiles.write(relation, file);
                printTimes(
                        "10 million pairs",
                        "." + extension,
                        "reading",
                        race(releases.stream().map(Contender::of).toList(), contender -> {
                            if (contender.read(file) != relation.pairs()) {
                                throw new AssertionError("pairs were lost");
                            }
                        }));
            } finally {
                Files.delete(file);
            }
        }
    }

    private List<Contender> loaded(int copies) {
        List<Contender> contenders = releases.stream().map(Contender::of).toList();
        contenders.forEach(contender -> contender.load(pairs, nodes, copies));
        return contenders;
    }

    /** Empty for a release that lacks the structure or one of its parameters. */
    private List<Optional<Contender>> grown(String spec) {
        return grown.computeIfAbsent(
                spec,
                unused -> loaded(1).stream()
                        .map(contender -> {
                            try {
                                contender.grow(spec, shuffled);
                                contender.load(new long[0], 1, 1);
                                return Optional.of(contender);
                            } catch (UnsupportedOperationException refusal) {
                                return Optional.<Contender>empty();
                            }
                        })
                        .toList());
    }

    private static Race.Time[] race(List<Contender> contenders, Consumer<Contender> job) {
        return Race.jobs(contenders.stream()
                .<Runnable>map(contender -> () -> job.accept(contender))
                .toList());
    }

    private static void printTimes(String input, String spec, String measure, Race.Time[] times) {
        printRow(input, spec, measure + ", ms", 1e3 * times[0].wall(), 1e3 * times[1].wall());
        printRow(input, spec, measure + ", ms of CPU", 1e3 * times[0].cpu(), 1e3 * times[1].cpu());
    }

    private static void printRow(String input, String spec, String measure, double old, double now) {
        System.out.println(String.format(
                        Locale.ROOT,
                        "| %s | `%s` | %s | %.2f | %.2f | %.2f |",
                        input,
                        spec,
                        measure,
                        old,
                        now,
                        now / old)
                .replace("NaN", "none"));
    }
}
