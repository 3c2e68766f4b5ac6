package org.relscope.internal.wavelet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Parts;
import org.relscope.internal.layout.Segment;
import org.relscope.internal.layout.Span;
import org.relscope.internal.layout.StoredArray;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.trace.JointProbe;
import org.relscope.internal.trace.JointStep;
import org.relscope.internal.trace.Pseudocode;
import org.relscope.relation.Region;

/** Words the set operations on two BRWTs, and keeps the result's bitmaps so far for showing. Positions are those of W. */
final class BrwtNarrator {
    private static final Pseudocode UNION = Pseudocode.of("""
            union(A, B)
              Ql ← ⟨1, 1⟩ for every column
              for each level
                left bitmaps: flags go from Ql to Qr #left
                right bitmaps: flags come from Qr #right
                  a ← the next bit of A, if flagged
                  b ← the next bit of B, if flagged
                  write a ∨ b
                  if it is 1: Ql gets ⟨a, b⟩
            """);

    private static final Pseudocode DESCENT = Pseudocode.of("""
            for each column: combine(root)
            combine(node)
              for each half, with its bits a and b
                at a leaf: k ← a op b #leaf
                in both: k ← combine(half) #descend
                in one, and wanted: Copy;  k ← 1 #copy
                in one, not wanted: Skip;  k ← 0 #skip
              if a k is 1, or at the root
                append both k to the node #write
            """);

    private final SetOperation operation;
    private final Brwt first;
    private final Brwt second;
    private final JointProbe probe;

    /** The result's bitmaps by the rows that they are named for, as text. */
    private final Map<Rows, StringBuilder> bitmaps = new HashMap<>();

    /** A bit of an operand: whose it is, and what it speaks of. */
    private record Bit(Band node, int child, long entry, Rows rows, int column) {}

    BrwtNarrator(Combiner.Task task, JointProbe probe) {
        operation = task.operation();
        first = (Brwt) task.first();
        second = (Brwt) task.second();
        this.probe = probe;
    }

    /** A position is negative where a tree has no entry. */
    void united(long a, long b, long bits, int child, long waiting, long queued) {
        Bit bit = a >= 0 ? bitAt(first, a) : bitAt(second, b);
        String caption = subject(bit) + ": " + (a < 0 ? "A has no entry here" : "A has " + (bits & 1)) + " and "
                + (b < 0 ? "B has no entry" : "B has " + (bits >>> 1)) + ", so the result gets " + Long.signum(bits)
                + (bits == 0 || bit.rows().size() == 1
                        ? "."
                        : ", and ⟨" + (bits & 1) + ", " + (bits >>> 1) + "⟩ is queued for the child.");
        append(bit.rows(), bits != 0);
        tell(step(UNION.line(child == 0 ? "left" : "right"), bit, "write " + Long.signum(bits), caption, a, b)
                .writing(lastOf(bit), bit.rows().size() == 1 ? cells(bit) : null)
                .showing((child == 0 ? "Ql" : "Qr") + ": " + waiting + " to go", queued + " for the next level"));
    }

    void descending(long a, long b, boolean byPointers) {
        Bit bit = bitAt(first, a);
        tell(step(
                DESCENT.line("descend"),
                bit,
                "go down",
                subject(bit) + ": both have a 1, so only the child can tell. "
                        + (byPointers ? "Its two pointers give the entries." : "A rank in each tree gives its entry."),
                a,
                b));
    }

    void decided(long a, long b, boolean inA, boolean inB, boolean byPointers) {
        Bit bit = bitAt(first, a);
        boolean keeps = operation.keeps(inA, inB);
        boolean isLeaf = bit.rows().size() == 1;
        String having = inA && inB ? "both have a 1" : "only " + (inA ? "A" : "B") + " has a 1";
        String verdict = isLeaf
                ? "so " + operation.formula() + " has " + (keeps ? "this" : "no such") + " pair"
                : keeps
                        ? "so Copy takes its whole subtree for this column"
                        : byPointers
                                ? "so Skip moves the pointers below past this column"
                                : "and with rank there are no pointers to skip";
        if (keeps && !isLeaf) {
            Brwt source = inA ? first : second;
            Bit own = bitAt(source, inA ? a : b);
            copy(silent(source), silent(source).follow(Interval.at(own.node(), own.entry()), own.child()));
        }
        String tag = isLeaf ? "leaf" : keeps ? "copy" : "skip";
        tell(step(
                        DESCENT.line(tag),
                        bit,
                        isLeaf ? "k = " + (keeps ? 1 : 0) : tag,
                        subject(bit) + ": " + having + ", " + verdict + ".",
                        a,
                        b)
                .writing(null, cells(bit)));
    }

    void finished(long a, long b, int kept) {
        Bit bit = bitAt(first, a);
        Band node = bit.node();
        boolean writes = kept != 0 || node.level() == 0;
        for (int child = 0; writes && child < first.levels.childCount(node); child++) {
            append(first.levels.shape().child(node.rows(), child), (kept >>> child & 1) != 0);
        }
        String where =
                "Column " + bit.column() + " is done in " + first.levels.names().phrase(node.rows());
        String bits = (kept & 1) + " and " + (kept >>> 1);
        tell(step(
                        DESCENT.line("write"),
                        new Bit(node, 0, bit.entry(), node.rows(), bit.column()),
                        writes ? "write " + bits : "no entry",
                        where
                                + (writes
                                        ? ": the node's two bitmaps get " + bits + "."
                                        : ": no pair is left, so the node gets no entry for it."),
                        a,
                        b)
                .writing(writes ? lastOf(bit) : null, null));
    }

    private void copy(TreeWalk walk, Interval entry) {
        for (int child = 0; child < walk.levels().childCount(entry.node()); child++) {
            boolean goesOn = walk.goesTo(entry.node(), entry.from(), child);
            append(walk.levels().shape().child(entry.node().rows(), child), goesOn);
            if (goesOn) {
                copy(walk, walk.follow(entry, child));
            }
        }
    }

    private void append(Rows rows, boolean bit) {
        bitmaps.computeIfAbsent(rows, unwritten -> new StringBuilder()).append(bit ? '1' : '0');
    }

    private JointStep step(Pseudocode.Line line, Bit bit, String brief, String caption, long a, long b) {
        return JointStep.at(
                        line,
                        new NodeId(bit.node().level() + 1, cells(bit)),
                        first.levels.names().title(bit.rows()) + ", column " + bit.column() + ": " + brief,
                        caption)
                .reading(
                        a < 0 ? null : new Span(JoinedLevels.NAME, a, 1),
                        b < 0 ? null : new Span(JoinedLevels.NAME, b, 1));
    }

    private void tell(JointStep step) {
        probe.step(() -> step, () -> {
            StringBuilder joined = new StringBuilder();
            List<Segment> segments = new ArrayList<>();
            forEachBitmap((level, rows) -> {
                segments.add(new Segment(
                        first.levels.names().title(rows),
                        level + 1,
                        joined.length(),
                        textOf(rows).length(),
                        1));
                joined.append(textOf(rows));
            });
            segments.removeIf(segment -> segment.length() == 0);
            return List.of(StoredArray.ofBits(
                    JoinedLevels.NAME,
                    "so far",
                    joined.length(),
                    index -> joined.charAt((int) index) == '1',
                    segments));
        });
    }

    /** The last bit of the result's bitmap for the same rows. */
    private Span lastOf(Bit bit) {
        List<Rows> order = new ArrayList<>();
        forEachBitmap((level, rows) -> order.add(rows));
        return new Span(
                JoinedLevels.NAME,
                order.subList(0, order.indexOf(bit.rows()) + 1).stream()
                                .mapToLong(rows -> textOf(rows).length())
                                .sum()
                        - 1,
                1);
    }

    /** In stored order. */
    private void forEachBitmap(BiConsumer<Integer, Rows> action) {
        RowTree shape = first.levels.shape();
        List<Rows> nodes = List.of(shape.all());
        for (int level = 0; level < shape.height(); level++) {
            List<Rows> below = new ArrayList<>();
            for (int child = 0; child < 2; child++) {
                for (Rows node : nodes) {
                    if (!shape.isLeaf(node, level) && child < shape.childCount(node)) {
                        below.add(shape.child(node, child));
                        action.accept(level, shape.child(node, child));
                    }
                }
            }
            nodes = below;
        }
    }

    private CharSequence textOf(Rows rows) {
        return bitmaps.containsKey(rows) ? bitmaps.get(rows) : "";
    }

    private String subject(Bit bit) {
        return "Column " + bit.column() + " in " + first.levels.names().phrase(bit.rows());
    }

    private static Region cells(Bit bit) {
        return new Region(bit.rows().first(), bit.rows().last(), bit.column(), bit.column());
    }

    private static Bit bitAt(Brwt tree, long position) {
        BandParts parts = new BandParts(tree.levels);
        Parts.Part part = parts.at(position);
        BandParts.Owner owner = parts.ownerOf(part.array().name()).orElseThrow();
        long entry = position - part.offset();
        return new Bit(
                owner.node(),
                owner.child(),
                entry,
                tree.levels.shape().child(owner.node().rows(), owner.child()),
                silent(tree).columnOf(owner.node(), entry));
    }

    private static TreeWalk silent(Brwt tree) {
        return tree.walk(Tracer.silent(tree.levels.root(), tree.columns));
    }
}
