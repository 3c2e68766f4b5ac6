package org.relscope.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.structure.Keys;
import org.relscope.internal.support.Progress;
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

    private final List<List<Path>> releases;
    private final String graph;
    private final int nodes;
    private final long[] pairs;
    private final long[] shuffled;
    private final Map<String, List<Optional<Subject>>> grown = new HashMap<>();

    private Baseline(List<List<Path>> releases, String graph) {
        this.releases = releases;
        this.graph = graph;
        Relation relation = RelationFiles.read(WebGraph.file().resolveSibling(graph));
        nodes = Math.max(relation.rows(), relation.columns());
        pairs = Keys.of(relation);
        shuffled = WebGraph.shuffled(pairs.clone());
    }

    static void print(Path jar, List<String> words) throws IOException {
        List<List<Path>> releases = List.of(List.of(jar.toRealPath()), List.of());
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
            case "successors", "predecessors" -> {
                List<Subject> subjects =
                        grown(spec).stream().flatMap(Optional::stream).toList();
                double[] micros = Race.queries(subjects, measure.equals("successors"), nodes);
                double old = micros.length > 1 ? micros[0] : Double.NaN;
                printRow(graph, spec, measure + ", µs", old, micros[micros.length - 1]);
            }
            case "against-k2" -> {
                List<Subject> subjects = Stream.concat(grown(spec).stream(), grown("k2").stream())
                        .map(Optional::orElseThrow)
                        .toList();
                double[] micros = Race.queries(subjects, true, nodes);
                printRow(graph, spec, "successors, µs", micros[0], micros[1]);
                printRow(graph, spec, "successors, times k2's", micros[0] / micros[2], micros[1] / micros[3]);
            }
            case "build" -> {
                List<Subject> subjects = loaded(1);
                printTimes(graph, spec, "construction", race(subjects, subject -> subject.build(spec)));
                if (subjects.get(0).arrays() != subjects.get(1).arrays()) {
                    System.out.println("The arrays of " + spec + " differ.");
                }
            }
            case "tenfold" -> {
                List<Subject> subjects = new ArrayList<>(loaded(1));
                subjects.addAll(loaded(COPIES));
                Race.Time[] times = race(subjects, subject -> subject.build(spec));
                printRow(
                        graph,
                        spec,
                        "construction of ten copies, times that of one",
                        times[2].wall() / times[0].wall(),
                        times[3].wall() / times[1].wall());
            }
            case "insert" -> {
                Race.Time[] times = race(loaded(1), subject -> subject.grow(spec, shuffled));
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

    private void printSizes(String spec) {
        List<String> names = List.of("arrays", "with directories", "on the heap");
        List<Optional<long[]>> sizes =
                grown(spec).stream().map(subject -> subject.map(Subject::sizes)).toList();
        for (String name : names) {
            Function<Optional<long[]>, Double> perLink =
                    bits -> bits.map(all -> (double) all[names.indexOf(name)] / pairs.length)
                            .orElse(Double.NaN);
            printRow(graph, spec, "bits per link, " + name, perLink.apply(sizes.get(0)), perLink.apply(sizes.get(1)));
        }
    }

    /** Ten million uniform random pairs among two million nodes. */
    private static void printReading(List<List<Path>> releases) throws IOException {
        Relation relation = Generator.RANDOM.generate(2_000_000, 10_000_000, 1, Progress.NONE);
        for (String extension : List.of("edges", "mtx")) {
            Path file = Files.createTempFile("relscope", "." + extension);
            try {
                RelationFiles.write(relation, file);
                printTimes(
                        "10 million pairs",
                        "." + extension,
                        "reading",
                        race(releases.stream().map(Subject::of).toList(), subject -> {
                            if (subject.read(file) != relation.pairs()) {
                                throw new AssertionError("pairs were lost");
                            }
                        }));
            } finally {
                Files.delete(file);
            }
        }
    }

    private List<Subject> loaded(int copies) {
        List<Subject> subjects = releases.stream().map(Subject::of).toList();
        subjects.forEach(subject -> subject.load(pairs, nodes, copies));
        return subjects;
    }

    /** Empty for a release that lacks the structure or one of its parameters. */
    private List<Optional<Subject>> grown(String spec) {
        return grown.computeIfAbsent(
                spec,
                unused -> loaded(1).stream()
                        .map(subject -> {
                            try {
                                subject.grow(spec, shuffled);
                                subject.load(new long[0], 1, 1);
                                return Optional.of(subject);
                            } catch (UnsupportedOperationException refusal) {
                                return Optional.<Subject>empty();
                            }
                        })
                        .toList());
    }

    private static Race.Time[] race(List<Subject> subjects, Consumer<Subject> job) {
        return Race.jobs(subjects.stream()
                .<Runnable>map(subject -> () -> job.accept(subject))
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
