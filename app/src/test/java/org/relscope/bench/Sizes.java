package org.relscope.bench;

import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/** The size of each structure on cnr-2000, as it reports it and as JOL finds it on the heap. */
final class Sizes {
    private Sizes() {}

    static void print() {
        Relation graph = WebGraph.read();
        for (String spec : Stream.concat(
                        Catalogue.ofRelations().stream().map(StructureType::id),
                        Stream.of(
                                "k2 leaf=4",
                                "dk2 leaf=4",
                                "bt2d leaf=4",
                                "k2 bitmaps=rrr",
                                "brwt bitmaps=rrr",
                                "binrel-wt bitmaps=rrr"))
                .toList()) {
            Structure structure = WebGraph.build(graph, spec);
            Layout layout = structure.layout();
            System.out.printf(
                    Locale.ROOT,
                    "%-22s arrays %6.3f, in all %6.3f, on the heap %6.3f bits per link%n",
                    spec,
                    (double) layout.dataBits() / (double) graph.pairs(),
                    (double) layout.sizeBits() / (double) graph.pairs(),
                    8.0 * (double) GraphStats.parseInstance(structure).totalSize() / (double) graph.pairs());
        }
    }
}
