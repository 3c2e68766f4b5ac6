package org.relscope.internal.wavelet;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.TreeShape;
import org.relscope.internal.structure.Construction;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Pseudocode;

/** Tells how a BRWT comes about, in the order in which it is stored: on each level the upper halves, and then the lower. */
final class BrwtConstruction {
    private static final Pseudocode CODE = Pseudocode.of("""
            build the BRWT #start
              for each level, from the top #level
                for each half of a node's rows
                  write a bit per column of the node #bitmap
                  its ones are the child's columns
              write each row's count in B #counts
            """);

    private final Brwt structure;
    private final JoinedLevels levels;
    private final TreeShape tree;
    private final Construction construction;

    private BrwtConstruction(Brwt structure, Probe probe) {
        this.structure = structure;
        levels = structure.levels;
        tree = structure.tree();
        construction = new Construction(structure, List.of(JoinedLevels.NAME, UnaryCounts.B), CODE, probe);
    }

    static void retrace(Brwt structure, Probe probe) {
        new BrwtConstruction(structure, probe).run();
    }

    private void run() {
        construction.tell(
                "start",
                new Action.Start(),
                tree.root().id(),
                "start with the root",
                "The root covers all rows, and has an entry for each of the " + Words.count(structure.columns, "column")
                        + ".");
        List<Band> nodes = List.of(levels.root());
        while (!nodes.isEmpty()) {
            int level = nodes.get(0).level();
            construction.tell(
                    "level",
                    new Action.Note(),
                    null,
                    "level " + level + ": " + Words.count(nodes.size(), "node"),
                    (level == 0 ? "The root" : "Each node of level " + level)
                            + " cuts its rows in two, and gets a bitmap for each half."
                            + (nodes.size() > 1 ? " Those of the upper halves are stored first." : ""));
            List<Band> next = new ArrayList<>();
            for (int half = 0; half < levels.childCount(levels.root()); half++) {
                for (Band node : nodes) {
                    next.add(writeBitmap(node, half));
                }
            }
            nodes = next.stream()
                    .filter(node -> node.length() > 0 && !levels.isLeaf(node))
                    .toList();
        }
        Span counts = new Span(UnaryCounts.B, 0, structure.counts.length());
        construction.write(List.of(counts), List.of());
        construction.tell(
                "counts",
                new Action.Append(counts),
                null,
                "B ← " + construction.quote(counts),
                "A leaf's entries are the pairs of its row. B writes a 1 for each, and closes the row with a 0.");
    }

    /** Returns the child that the bitmap leads to. */
    private Band writeBitmap(Band node, int half) {
        Band child = levels.child(node, half);
        Slice bitmap = levels.slice(node, half);
        Span span = bitmap.span(0, bitmap.length());
        construction.write(List.of(span), List.of(tree.nearest(child.id(structure.columns))));
        String bits = construction.quote(span);
        construction.tell(
                "bitmap",
                new Action.Append(span),
                child.id(structure.columns),
                bitmap.title().get() + " ← " + bits,
                "Each column of the node gets a 1 if it has a pair in "
                        + levels.names().phrase(child.rows()) + ": " + bits + ". So the child has "
                        + Words.count(child.length(), "entry", "entries") + ".");
        return child;
    }
}
