package org.relscope.internal.structures.k2;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Sketch;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Words a product by quadrants. Every step names a block of A, one of B and one of the result. */
final class ProductNarrator implements QuadrantProduct.Observer {
    private static final Pseudocode CODE = Pseudocode.of("""
            multiply(C, its pairs of blocks)
              for each pair (a, b): read both groups  #open
                for each i, m and j
                  if a[i,m] or b[m,j] is 0: skip  #skip
                  if leaves: C[i,j] ∪= a[i,m] × b[m,j]  #word
                  else: give the pair to C[i,j]  #keep
              for each C[i,j] that got any
                if a leaf: append its cells  #leaf
                else: multiply(C[i,j], its pairs)  #call
              if C is uniform: return  #drop
              append C's group to its level  #append
            """);

    private final Side first;
    private final Side second;
    private final GrowingTree result;
    private final int wordLevel;
    private final Probe probe;
    private final Subdivision subdivision;

    /** The blocks of the result that are under way, the innermost first. */
    private final Deque<NodeId> blocks = new ArrayDeque<>();

    /** The two nodes whose groups are open, and the first of their k³ pairs of children that has had no step. */
    private int a;

    private int b;
    private int untold;

    /** One factor, with the block of each node that has been met. */
    static final class Side {
        private final TreeShape shape;
        private final Subdivision subdivision;
        private final Factor factor;
        private final Probe probe;
        private final Map<Integer, NodeId> nodes = new HashMap<>();

        Side(K2Structure structure, Factor factor, Probe probe) {
            this.factor = factor;
            this.probe = probe;
            shape = structure.tree();
            subdivision = structure.levels().subdivision();
            nodes.put(0, subdivision.nodeOver(0, 0, 0));
        }

        NodeId block(int node) {
            return Objects.requireNonNull(nodes.get(node));
        }

        boolean has(int node, int row, int column) {
            int level = block(node).level() + 1;
            return (factor.row(factor.groupOf(level, node), row, subdivision.k(level)) >>> column & 1) != 0;
        }

        /** Points at a block's own bit or, if it is opened, at the group of its children. */
        void point(@Nullable NodeId block, boolean opened, Supplier<String> caption) {
            probe.step(
                    Cost.Unit.FREE,
                    () -> new Step(
                            new Action.Point(
                                    List.of(), Optional.ofNullable(block).flatMap(shown -> spanOf(shown, opened))),
                            "",
                            caption.get(),
                            null,
                            List.of(),
                            block));
        }

        private Optional<Span> spanOf(NodeId block, boolean opened) {
            TreeNode node = shape.nearest(block);
            List<TreeNode> children = opened ? shape.children(node) : List.of();
            return children.isEmpty()
                    ? node.spans().stream().findFirst()
                    : children.get(0).spans().stream()
                            .findFirst()
                            .map(start -> new Span(start.array(), start.start(), children.size()));
        }
    }

    ProductNarrator(Side first, Side second, GrowingTree result, int wordLevel, Probe probe) {
        this.first = first;
        this.second = second;
        this.result = result;
        this.wordLevel = wordLevel;
        this.probe = probe;
        subdivision = first.subdivision;
        blocks.push(first.block(0));
    }

    @Override
    public void entered(int child, int pairs) {
        NodeId block = childOf(blocks.element(), child / k(), child % k());
        blocks.push(block);
        tellOfResult(
                "call",
                Action.Call.of("multiply"),
                block,
                () -> "multiply " + name(block),
                () -> "The " + name(block) + " of the result is the union of the products of its "
                        + Words.count(pairs, "pair") + " of blocks.");
    }

    @Override
    public void opened(int ofA, int ofB) {
        a = ofA;
        b = ofB;
        untold = 0;
        Stream.of(Cost.Unit.READ, Cost.Unit.READ, Cost.Unit.RANK, Cost.Unit.RANK)
                .forEach(probe::count);
        tellOfPair(
                "open",
                first.block(a),
                second.block(b),
                blocks.element(),
                true,
                "open",
                () -> (a == 0 ? "The groups of both roots" : "The groups of " + both(first.block(a), second.block(b)))
                        + " are read, and a rank on each finds its children. They make " + k() * k() * k()
                        + " pairs of blocks.");
    }

    @Override
    public void met(int i, int m, int j, int ofA, int ofB) {
        skipUpTo((i * k() + m) * k() + j);
        untold++;
        NodeId inA = childOf(first.block(a), i, m);
        NodeId inB = childOf(second.block(b), m, j);
        NodeId target = childOf(blocks.element(), i, j);
        if (target.level() < wordLevel) {
            first.nodes.put(ofA, inA);
            second.nodes.put(ofB, inB);
            tellOfPair(
                    "keep",
                    inA,
                    inB,
                    target,
                    false,
                    "keep",
                    () -> "Neither of " + both(inA, inB) + " is empty, so the pair is kept for the result's block at "
                            + corner(target) + ".");
            return;
        }
        long product = BlockWords.multiply(first.factor.word(ofA), second.factor.word(ofB));
        probe.relationChanged(soFar -> withCells(soFar, target.region(), product));
        tellOfPair(
                "word",
                inA,
                inB,
                target,
                true,
                Words.count(Long.bitCount(product), "pair") + " from",
                () -> "The cells of " + both(inA, inB) + " are multiplied as two words. "
                        + (product == 0
                                ? "No column of the one meets a row of the other, so that gives nothing."
                                : "That gives " + Words.count(Long.bitCount(product), "pair")
                                        + " in the result's block at " + corner(target) + "."));
    }

    @Override
    public void closed() {
        skipUpTo(k() * k() * k());
    }

    @Override
    public void wroteWord(int child, JointWalk.Block block) {
        if (block == JointWalk.Block.MIXED) {
            tellOfGroup("leaf", childOf(blocks.element(), child / k(), child % k()));
        }
    }

    @Override
    public void left(JointWalk.Block block) {
        NodeId done = blocks.pop();
        String word = block.name().toLowerCase(Locale.ROOT);
        if (block == JointWalk.Block.MIXED) {
            tellOfGroup("append", done);
        } else {
            tellOfResult(
                    "drop",
                    new Action.Note(),
                    done,
                    () -> "nothing to write",
                    () -> "The " + name(done) + " has turned out " + word + ", so it gets no group.");
        }
        if (!blocks.isEmpty()) {
            tellOfResult(
                    "call",
                    new Action.Return(),
                    done,
                    () -> "multiply " + name(done) + " → " + word,
                    () -> "The " + name(done) + " is " + word + " in the result.");
        }
    }

    /** The algorithm goes from one pair of ones to the next, and so passes over these without any work. */
    private void skipUpTo(int end) {
        for (int k = k(); untold < end; untold++) {
            int i = untold / k / k;
            int m = untold / k % k;
            int j = untold % k;
            NodeId inA = childOf(first.block(a), i, m);
            NodeId inB = childOf(second.block(b), m, j);
            tellOfPair(
                    "skip",
                    inA,
                    inB,
                    childOf(blocks.element(), i, j),
                    false,
                    "skip",
                    () -> "Of " + both(inA, inB) + ", "
                            + (first.has(a, i, m) ? "B's is" : second.has(b, m, j) ? "A's is" : "both are")
                            + " empty, so their product is empty and the pair is skipped.");
        }
    }

    private void tellOfGroup(String tag, NodeId block) {
        int level = block.level() + 1;
        Supplier<List<StoredArray>> arrays = () -> result.bitmaps().arraysSoFar();
        probe.structureChanged(() -> new Sketch(arrays.get(), first.block(0).region()));
        Supplier<String> caption = () ->
                "The " + name(block) + " of the result is finished, and its group is appended to level " + level + ".";
        Stream.of(first, second).forEach(side -> side.point(null, false, caption));
        probe.step(Cost.Unit.WRITE, () -> {
            Levels levels = result.bitmaps().levels();
            return new Step(
                    new Action.Append(levels.siblings(level, levels.start(level + 1) - 1)),
                    "write " + name(block),
                    caption.get(),
                    CODE.line(tag),
                    List.of("level = " + level),
                    block);
        });
    }

    private void tellOfResult(
            String tag, Action action, NodeId block, Supplier<String> brief, Supplier<String> caption) {
        Stream.of(first, second).forEach(side -> side.point(null, false, caption));
        probe.step(
                Cost.Unit.FREE,
                () -> new Step(
                        action, brief.get(), caption.get(), CODE.line(tag), List.of("C = " + corner(block)), block));
    }

    private void tellOfPair(
            String tag, NodeId inA, NodeId inB, NodeId target, boolean opened, String verb, Supplier<String> caption) {
        first.point(inA, opened, caption);
        second.point(inB, opened, caption);
        probe.step(
                Cost.Unit.FREE,
                () -> new Step(
                        new Action.Note(),
                        verb + " A" + corner(inA) + " × B" + corner(inB),
                        caption.get(),
                        CODE.line(tag),
                        List.of("C = " + corner(blocks.element())),
                        target));
    }

    private static Relation withCells(Relation relation, Region block, long word) {
        Relation changed = relation;
        for (long rest = word; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            changed = changed.with(
                    (int) block.firstRow() + bit / BlockWords.SIDE,
                    (int) block.firstColumn() + bit % BlockWords.SIDE,
                    true);
        }
        return changed;
    }

    /** That of the current block's children. */
    private int k() {
        return subdivision.k(blocks.element().level() + 1);
    }

    private NodeId childOf(NodeId parent, int row, int column) {
        long side = subdivision.side(parent.level() + 1);
        return subdivision.nodeOver(
                parent.level() + 1,
                parent.region().firstRow() + row * side,
                parent.region().firstColumn() + column * side);
    }

    private static String both(NodeId inA, NodeId inB) {
        return "A's " + name(inA) + " and B's at " + corner(inB);
    }

    private static String name(NodeId block) {
        return Words.size(block.region().height(), block.region().width()) + " block at " + corner(block);
    }

    private static String corner(NodeId block) {
        return Words.cell(block.region().firstRow(), block.region().firstColumn());
    }
}
