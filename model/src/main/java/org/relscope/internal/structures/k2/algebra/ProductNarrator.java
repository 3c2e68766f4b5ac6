package org.relscope.internal.structures.k2.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;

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
    private final JointProbe probe;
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

        private final Map<Integer, NodeId> nodes = new HashMap<>();

        Side(K2Bits structure, Factor factor) {
            this.factor = factor;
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

        /** A block's own bit or, if it is opened, the group of its children. */
        @Nullable
        Span spanOf(NodeId block, boolean opened) {
            TreeNode node = shape.nearest(block);
            List<TreeNode> children = opened ? shape.children(node) : List.of();
            return (children.isEmpty() ? node : children.get(0))
                    .spans().stream()
                            .findFirst()
                            .map(own -> children.isEmpty() ? own : new Span(own.array(), own.start(), children.size()))
                            .orElse(null);
        }
    }

    ProductNarrator(Side first, Side second, GrowingTree result, int wordLevel, JointProbe probe) {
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
        NodeId block = subdivision.childOf(blocks.element(), child);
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
        for (long rest = product; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            probe.found(
                    (int) target.region().firstRow() + bit / BlockWords.SIDE,
                    (int) target.region().firstColumn() + bit % BlockWords.SIDE);
        }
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
            tellOfGroup("leaf", subdivision.childOf(blocks.element(), child));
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
        tell(() -> {
            Levels levels = result.bitmaps().levels();
            String caption = "The " + name(block) + " of the result is finished, and its group is appended to level "
                    + level + ".";
            return inResultOnly(tag, block, "write " + name(block), caption)
                    .writing(levels.siblings(level, levels.start(level + 1) - 1))
                    .showing("level = " + level);
        });
    }

    private void tellOfResult(
            String tag, Action action, NodeId block, Supplier<String> brief, Supplier<String> caption) {
        tell(() -> inResultOnly(tag, block, brief.get(), caption.get())
                .doing(action)
                .showing("C = " + corner(block)));
    }

    private void tellOfPair(
            String tag, NodeId inA, NodeId inB, NodeId target, boolean opened, String verb, Supplier<String> caption) {
        tell(() -> new JointStep(
                        CODE.line(tag), target, verb + " A" + corner(inA) + " × B" + corner(inB), caption.get())
                .lookingAt(0, inA, first.spanOf(inA, opened))
                .lookingAt(1, inB, second.spanOf(inB, opened))
                .showing("C = " + corner(blocks.element())));
    }

    private static JointStep inResultOnly(String tag, NodeId block, String brief, String caption) {
        return new JointStep(CODE.line(tag), block, brief, caption)
                .lookingAt(0, null, null)
                .lookingAt(1, null, null);
    }

    private void tell(Supplier<JointStep> step) {
        probe.step(step, () -> result.bitmaps().arraysSoFar());
    }

    /** That of the current block's children. */
    private int k() {
        return subdivision.k(blocks.element().level() + 1);
    }

    private NodeId childOf(NodeId parent, int row, int column) {
        return subdivision.childOf(parent, row * k() + column);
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
