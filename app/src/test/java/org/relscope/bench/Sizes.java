package org.relscope.bench;

import java.util.List;
import java.util.Locale;
import org.relscope.internal.layout.Layout;
import org.relscope.relation.Relation;

/** The size of each structure on cnr-2000. */
final class Sizes {
    private Sizes() {}

    static void print() {
        Relation graph = WebGraph.read();
        for (String recipe :
                List.of("k2", "k2 leaf=4", "k2 leaf=8", "k2ones", "dk2", "dk2 leaf=4", "dk2 leaf=4 waste=0")) {
            Layout layout = WebGraph.build(graph, recipe).layout();
            System.out.printf(
                    Locale.ROOT,
                    "%-20s arrays %.3f, in all %.3f bits per link%n",
                    recipe,
                    (double) layout.dataBits() / (double) graph.pairs(),
                    (double) layout.sizeBits() / (double) graph.pairs());
        }
    }
}
