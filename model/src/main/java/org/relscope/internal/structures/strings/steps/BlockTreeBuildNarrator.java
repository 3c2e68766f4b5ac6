package org.relscope.internal.structures.strings.steps;

import java.util.List;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.structure.Construction;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.strings.shapes.BlockTreeShape;
import org.relscope.internal.structures.strings.stored.BlockLevel;
import org.relscope.internal.structures.strings.stored.BlockLevels;
import org.relscope.internal.structures.strings.stored.StringBlock;

/** Words the construction of a block tree, and shows its blocks as far as they are decided. */
public final class BlockTreeBuildNarrator {
    private static final Pseudocode CODE = Pseudocode.of("""
            build the block tree                   #start
              for each level: cut the marked blocks #level
                for each block
                  if it is new together with a neighbour
                    append 1 to D                  #marked
                  else find its leftmost occurrence
                    append 0 to D, and that to P, O #copy
                append the counters to C and G     #counts
              append the marked leaves to L        #leaves
            """);

    private final Construction construction;
    private final BlockLevels tree;
    private final BlockTreeShape shape;

    public BlockTreeBuildNarrator(Snapshot built, BlockLevels tree, BlockTreeShape shape, Probe probe) {
        this.tree = tree;
        this.shape = shape;
        construction = new Construction(
                built, built.layout().arrays().stream().map(StoredArray::name).toList(), CODE, probe);
    }

    public void tell() {
        NodeId root = shape.root().id();
        construction.tell(
                "start",
                new Action.Start(),
                root,
                "start with the root",
                "The root is the whole string: " + shape.quote(0, tree.length()) + ".");
        if (tree.length() == 0) {
            return;
        }
        for (int number = 1; number <= tree.height(); number++) {
            BlockLevel level = tree.level(number);
            construction.tell(
                    "level",
                    new Action.Note(),
                    root,
                    "level " + number + ": " + Words.count(level.blocks(), "block"),
                    (number == 1 ? "The root is" : "The marked blocks are") + " cut into blocks of "
                            + Words.count(level.size(), "position") + ".");
            for (int index = 0; index < level.blocks(); index++) {
                decide(tree.block(number, index));
            }
            StringBlock first = tree.block(number, 0);
            Span counts = new Span(first.array('C'), 0, level.counts().length());
            boolean hasCopies = level.pointers().length() > 0;
            construction.write(
                    hasCopies
                            ? List.of(
                                    counts,
                                    new Span(
                                            first.array('G'), 0, level.skipped().length()))
                            : List.of(counts),
                    List.of());
            construction.tell(
                    "counts",
                    new Action.Append(counts),
                    root,
                    "count level " + number,
                    "For rank and select, " + counts.array() + " counts each symbol in each block."
                            + (hasCopies
                                    ? " " + first.array('G')
                                            + " counts what each copy skips of the block that it points to."
                                    : ""));
        }
        Span leaves = new Span(BlockLevels.LEAVES, 0, tree.leaves().length());
        construction.write(List.of(leaves), List.of());
        construction.tell(
                "leaves",
                new Action.Append(leaves),
                root,
                "L ← " + Words.count(leaves.length(), "symbol"),
                "The marked blocks of the last level keep their symbols: " + leaves.length() + " of the string's "
                        + tree.length() + ".");
    }

    private void decide(StringBlock block) {
        TreeNode node = shape.drawn(block);
        Span mark = node.spans().get(0);
        construction.write(block.isMarked() ? List.of(mark) : node.spans(), List.of(node));
        String opening = "Block " + block.index() + " (" + shape.quote(block.start(), block.length()) + ")";
        if (block.isMarked()) {
            boolean isAtShortEnd =
                    tree.length() - block.start() < 2L * block.size() && tree.length() % block.size() != 0;
            construction.tell(
                    "marked",
                    new Action.Append(mark),
                    node.id(),
                    mark + " ← 1",
                    opening + " is marked: "
                            + (isAtShortEnd
                                    ? "the last block is short, so it and its neighbour count as new."
                                    : block.stored().blocks() == 1
                                            ? "it is the only one."
                                            : "together with a neighbour, it occurs nowhere further left."));
        } else {
            construction.tell(
                    "copy",
                    new Action.Append(mark),
                    node.id(),
                    mark + " ← 0",
                    opening + " is a copy. It first occurs at position "
                            + (block.source().start() + block.offset()) + ", which is offset " + block.offset()
                            + " of block " + block.source().index() + ".");
        }
    }
}
