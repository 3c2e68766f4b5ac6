package org.relscope.bench;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.relscope.internal.algebra.generate.Generator;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/** Table 2 of Quijada-Fuentes et al., for their random graph, beside our sizes. */
final class Study {
    private static final Map<String, Integer> PUBLISHED_BYTES = new TreeMap<>(Map.of(
            "lists",
            8_102_201,
            "brwt",
            10_894_448,
            "k2",
            10_724_430,
            "k2ones",
            17_304_302,
            "qmx",
            22_101_395,
            "rice",
            17_651_437));

    private Study() {}

    static Relation randomGraph() {
        return Generator.RANDOM.generate(1_000_000, 2_240_877, 1, Progress.NONE);
    }

    static void print() {
        Relation graph = randomGraph();
        PUBLISHED_BYTES.forEach((id, published) -> {
            long ours = Catalogue.spec(id).build(graph, Progress.NONE).layout().sizeBits() / Byte.SIZE;
            System.out.printf(
                    Locale.ROOT,
                    "%-7s published %,11d, ours %,11d bytes, %+5.1f%%%n",
                    id,
                    published,
                    ours,
                    100.0 * (double) ours / published - 100);
        });
    }
}
