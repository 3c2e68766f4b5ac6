package org.relscope.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.support.Progress;
import org.relscope.relation.Relation;

/** The best of a few construction times, on cnr-2000 and on ten copies of it along the diagonal. */
final class Builds {
    private static final int COPIES = 10;

    private Builds() {}

    static void print() {
        Relation graph = WebGraph.read();
        System.out.printf(Locale.ROOT, "%-5s %.2f s%n", "bt2d", seconds("bt2d", graph, 1));
        Relation large = enlarged(graph);
        for (String id : List.of("k2", "dk2", "brwt")) {
            System.out.printf(
                    Locale.ROOT,
                    "%-5s %.2f s, and ten times as large %.2f s%n",
                    id,
                    seconds(id, graph, 3),
                    seconds(id, large, 1));
        }
    }

    private static Relation enlarged(Relation graph) {
        Relation.Builder pairs = Relation.builder();
        for (int copy = 0; copy < COPIES; copy++) {
            int offset = copy * graph.rows();
            graph.forEach((row, column) -> pairs.add(offset + row, offset + column));
        }
        return pairs.build(COPIES * graph.rows(), COPIES * graph.columns());
    }

    private static double seconds(String id, Relation relation, int runs) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    Catalogue.spec(id).build(relation, Progress.NONE);
                    return (double) (System.nanoTime() - start) / 1e9;
                })
                .min()
                .orElseThrow();
    }
}
