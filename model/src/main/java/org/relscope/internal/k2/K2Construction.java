package org.relscope.internal.k2;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.TreeNode;
import org.relscope.internal.layout.TreeShape;
import org.relscope.internal.structure.Construction;
import org.relscope.internal.support.Words;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.relation.Region;

/** Tells how a k²-tree comes about, in the order in which it is stored: level by level, a group of siblings at a time. */
final class K2Construction {
    private static final Pseudocode CODE = Pseudocode.of("""
            build the k²-tree #start
              for each level, from the top #level
                for each 1 of the level above
                  cut its block into k×k parts
                  append a bit per part to T #tree
                  or, if they are cells, to L #leaves
            """);

    private final K2Structure structure;
    private final Construction construction;

    private K2Construction(K2Structure structure, Probe probe) {
        this.structure = structure;
        construction = new Construction(structure, List.of(K2Structure.T, K2OnesTree.C, K2Structure.L), CODE, probe);
    }

    static void retrace(K2Structure structure, Probe probe) {
        new K2Construction(structure, probe).run();
    }

    private void run() {
        TreeShape tree = structure.tree();
        long side = tree.root().region().height();
        construction.tell(
                "start",
                new Action.Start(),
                tree.root().id(),
                "start with the root",
                "The root stands for the whole matrix, padded with zeros to " + Words.size(side, side)
                        + ". It has no bit of its own.");
        List<TreeNode> parents = List.of(tree.root());
        for (int level = 1; !parents.isEmpty(); level++) {
            announce(level, parents.size());
            List<TreeNode> next = new ArrayList<>();
            for (TreeNode parent : parents) {
                List<TreeNode> children = tree.children(parent);
                append(parent, children);
                children.stream()
                        .filter(child -> child.kind() == TreeNode.Kind.BRANCH)
                        .forEach(next::add);
            }
            parents = next;
        }
    }

    private void announce(int level, int parents) {
        Subdivision subdivision = structure.levels().subdivision();
        construction.tell(
                "level",
                new Action.Note(),
                null,
                "level " + level + ": " + Words.count(parents, "group"),
                "Level " + level + " gets " + subdivision.groupSize(level) + " bits for "
                        + (level == 1
                                ? "the root"
                                : parents == 1 ? "the single 1 above it" : "each of the " + parents + " ones above it")
                        + (level == subdivision.height()
                                ? ". Its parts are single cells, so it is stored apart, as L."
                                : ", each bit for a block of "
                                        + Words.size(subdivision.side(level), subdivision.side(level)) + "."));
    }

    private void append(TreeNode parent, List<TreeNode> children) {
        Span first = children.get(0).spans().get(0);
        Span group = new Span(first.array(), first.start(), children.size());
        construction.write(
                children.stream().flatMap(child -> child.spans().stream()).toList(), children);
        Region block = parent.region();
        boolean isLast = first.array().equals(K2Structure.L);
        String bits = construction.quote(group);
        String meaning = isLast
                ? "has its cells copied, row by row"
                : structure.foldsOnes()
                        ? "gets a 1 for each mixed part, row by row, and C says which of the others are full"
                        : "gets a 1 for each part with a pair, row by row";
        construction.tell(
                isLast ? "leaves" : "tree",
                new Action.Append(group),
                parent.id(),
                group + " ← " + bits,
                "The block of "
                        + Words.region(block.firstRow(), block.lastRow(), block.firstColumn(), block.lastColumn()) + " "
                        + meaning + ": " + bits + ".");
    }
}
