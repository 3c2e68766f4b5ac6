package org.relscope.internal.structures.k2.steps;

import java.util.List;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.levels.CodedLeaves;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** Words what the builder does, and shows the arrays as far as it has written them. */
public final class K2BuildNarrator {
    private static final String CODE = """
        build the k²-tree #start
          for each level, from the top #level
            for each 1 of the level above
              cut its block into k×k parts
              append a bit per part to T #tree
              or, for cells, append them to L #leaves
        """;
    private static final String CODING = """
          append L's distinct leaves to V #vocabulary
          append each leaf's code, in chunks #codes
        """;

    private final K2Bits structure;
    private final Subdivision subdivision;
    private final TreeShape tree;
    private final Construction construction;

    /** With a vocabulary, the arrays of the codes and then V. */
    private final List<Span> coded;

    private int lastLevel;

    public K2BuildNarrator(K2Bits structure, Probe probe) {
        this.structure = structure;
        subdivision = structure.levels().subdivision();
        tree = structure.tree();
        coded = structure.layout().arrays().stream()
                .filter(array -> CodedLeaves.has(array.name()))
                .map(array -> new Span(array.name(), 0, array.length()))
                .toList();
        construction = new Construction(
                structure,
                structure.layout().arrays().stream().map(StoredArray::name).toList(),
                Pseudocode.of(CODE + (coded.isEmpty() ? "" : CODING)),
                probe);
        construction.tell(
                "start",
                new Action.Start(),
                tree.root().id(),
                "start with the root",
                "The root stands for the whole matrix, padded with zeros to "
                        + Words.size(subdivision.side(0), subdivision.side(0)) + ". It has no bit of its own.");
    }

    private void beginLevel(int level) {
        long parents = structure.levels().length(level) / subdivision.groupSize(level);
        lastLevel = level;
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

    /** The cell is any of the parent's block. */
    public void appended(int level, int row, int column) {
        if (level > lastLevel) {
            beginLevel(level);
        }
        TreeNode parent = tree.nearest(subdivision.nodeOver(level - 1, row, column));
        List<TreeNode> children = tree.children(parent);
        Span first = children.get(0).spans().get(0);
        Span group = new Span(first.array(), first.start(), children.size());
        boolean isLast = level == subdivision.height();
        construction.write(
                isLast
                        ? List.of(group)
                        : children.stream()
                                .flatMap(child -> child.spans().stream())
                                .toList(),
                children);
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
                "The block of " + Numbering.FROM_ZERO.region(parent.region()) + " " + meaning + ": " + bits + ".");
    }

    /** With a vocabulary, two passes then replace L by codes. */
    public void finish() {
        if (!coded.isEmpty() && coded.get(0).length() > 0) {
            Span vocabulary = coded.get(coded.size() - 1);
            List<Span> codes = coded.subList(0, coded.size() - 1);
            construction.write(List.of(vocabulary), List.of());
            construction.tell(
                    "vocabulary",
                    new Action.Append(vocabulary),
                    null,
                    "V ← " + Words.count(vocabulary.length(), "word"),
                    "L has " + Words.count(vocabulary.length(), "distinct leaf", "distinct leaves")
                            + ". They go into V, the most frequent first.");
            construction.write(codes, List.of());
            construction.tell(
                    "codes",
                    new Action.Append(codes.get(0)),
                    null,
                    "code " + Words.count(codes.get(0).length(), "leaf", "leaves"),
                    "Each leaf is stored as its place in V, cut into chunks. L itself is then dropped.");
        }
    }
}
