package org.relscope.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.relscope.internal.core.support.OutputFile;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.rdf.RdfReader;
import org.relscope.internal.rdf.Solver;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.Strategy;
import org.relscope.internal.rdf.Triple;
import org.relscope.internal.rdf.TriplePattern;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.read.io.Input;

/** Loads a million generated triples, and times row and column patterns on the static and the dynamic store. */
final class Triples {
    private static final int TRIPLES = 1_000_000;
    private static final int PATTERNS = 20_000;
    private static final int ROUNDS = 7;

    private Triples() {}

    static void print() {
        try {
            Path file = Files.createTempFile("relscope", ".nt");
            OutputFile.writeText(file, Triples::generate);
            long start = System.nanoTime();
            TripleStore fixed = RdfReader.read(Input.of(file), null, StoreKind.STATIC, Progress.NONE);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d MB | loaded in %.1f s |%n",
                    fixed.summary(),
                    Files.size(file) / 1_000_000,
                    (double) (System.nanoTime() - start) / 1e9);
            Files.delete(file);
            List<TripleStore> stores = List.of(fixed, fixed.as(StoreKind.DYNAMIC, Map.of(), Progress.NONE));
            List<Triple> all = fixed.triples().toList();
            List<Triple> chosen = new Random(2)
                    .ints(PATTERNS, 0, all.size())
                    .mapToObj(all::get)
                    .toList();
            compare(
                    "S P ?O",
                    stores,
                    chosen.stream()
                            .map(triple -> new TriplePattern(triple.subject(), triple.predicate(), "?o"))
                            .toList());
            compare(
                    "?S P O",
                    stores,
                    chosen.stream()
                            .map(triple -> new TriplePattern("?s", triple.predicate(), triple.object()))
                            .toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Resources have five triples each, with predicates of skewed frequency; objects are near resources, far ones, or literals. */
    private static void generate(Writer out) throws IOException {
        Random random = new Random(1);
        int resources = TRIPLES / 5;
        for (int index = 0; index < TRIPLES; index++) {
            int predicate = (int) (40 * Math.pow(random.nextDouble(), 3));
            int other = random.nextBoolean()
                    ? random.nextInt(resources)
                    : (index / 5 + 1 + 20 * (index % 5) + random.nextInt(20)) % resources;
            out.write("<http://example.org/resource/" + index / 5 + "> <http://example.org/property/" + predicate + "> "
                    + (predicate % 3 == 1
                            ? "\"The text of statement " + index + "\"@en"
                            : "<http://example.org/resource/" + other + ">")
                    + " .\n");
        }
    }

    /** The stores take turns, and each keeps its best round. */
    private static void compare(String name, List<TripleStore> stores, List<TriplePattern> patterns) {
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
        long[] found = new long[2];
        for (int round = 0; round < 2 * ROUNDS; round++) {
            TripleStore store = stores.get(round % 2);
            long start = System.nanoTime();
            found[round % 2] = patterns.stream()
                    .mapToLong(pattern -> Solver.solve(store, List.of(pattern), Strategy.CHAIN, Progress.NONE)
                            .rows()
                            .size())
                    .sum();
            best[round % 2] = Math.min(best[round % 2], (double) (System.nanoTime() - start) / 1e3 / PATTERNS);
        }
        // Each pattern is made from a triple, and so has a solution.
        if (found[0] != found[1] || found[0] < PATTERNS) {
            throw new AssertionError("the stores found " + found[0] + " and " + found[1] + " solutions");
        }
        System.out.printf(
                Locale.ROOT, "| %s | %.1f µs | %.1f µs | %.2f |%n", name, best[0], best[1], best[1] / best[0]);
    }
}
