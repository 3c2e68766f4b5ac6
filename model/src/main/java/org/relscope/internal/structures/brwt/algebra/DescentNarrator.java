package org.relscope.internal.structures.brwt.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.structures.brwt.algebra.BrwtDescent.Routine;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;

/** Words the depth-first set operations on two BRWTs. */
final class DescentNarrator implements BrwtDescent.Observer {
    private static final String COMBINE = """
        for each column: {name}(root) #column
        {name}(v)
          for each half u of v's rows
            a ← A[pA[u]];  b ← B[pB[u]] #read
            at a leaf: k ← {formula} #read
        {rank}
            in both: k ← {name}(u) #both
            in A only: {A} #A
            in B only: {B} #B
          if a k is 1, or at the root
            append both k to v's bitmaps #write
        {advance}
        """;
    private static final String PASS_OVER = """
        {name}(X, v)
          for each half u of v's rows
            b ← X[pX[u]] #read
        {rank}
            if b = 1, above a leaf: {name}(X, u) #A #B
        {write}
        {advance}
        """;

    private final JointBitmaps bitmaps;
    private final BrwtCursor first;
    private final BrwtCursor second;
    private final boolean withPointers;
    private final Map<Routine, Pseudocode> listings = new EnumMap<>(Routine.class);
    private final Deque<Call> calls = new ArrayDeque<>();
    private int column;

    /** A routine under way, and the line that called it. */
    private record Call(Routine routine, int node, boolean onA, boolean onB, Pseudocode.Line line) {}

    DescentNarrator(JointBitmaps bitmaps, BrwtCursor first, BrwtCursor second) {
        this.bitmaps = bitmaps;
        this.first = first;
        this.second = second;
        withPointers = first instanceof BrwtCursor.Pointers;
    }

    @Override
    public void nextColumn(int next) {
        column = next;
    }

    @Override
    public void called(Routine routine, int node, boolean onA, boolean onB) {
        Call call = new Call(
                routine,
                node,
                onA,
                onB,
                calls.isEmpty() ? listing(routine).line("column") : line(onA && onB ? "both" : onA ? "A" : "B"));
        calls.push(call);
        String only = "only " + (onA ? "A" : "B") + " has pairs here";
        String why = switch (routine) {
            case COMBINE ->
                node == 1
                        ? "the roots have an entry for every column"
                        : "both have pairs here, so only the child can tell what is left";
            case COPY ->
                only + ", and " + bitmaps.operation().formula()
                        + " keeps them, so Copy takes the subtree's entries as they are";
            case SKIP -> only + ", and they are not wanted, so Skip moves the subtree's pointers past this column";
        };
        tell(() -> bitmaps.step(
                        call.line(), spotOf(node), textOf(call), bitmaps.subject(spotOf(node)) + ": " + why + ".")
                .doing(Action.Call.of(nameOf(routine))));
    }

    @Override
    public void read(int half, long a, boolean inA, long b, boolean inB) {
        tell(() -> {
            JointBitmaps.Spot spot = spotOf(half);
            String bits = Stream.of(a < 0 ? "" : "A has " + (inA ? 1 : 0), b < 0 ? "" : "B has " + (inB ? 1 : 0))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" and "));
            boolean isLeaf = spot.rows().size() == 1;
            boolean keeps = bitmaps.operation().keeps(inA, inB);
            String verdict = isLeaf && (inA || inB)
                    ? ", so " + bitmaps.operation().formula() + " has " + (keeps ? "this" : "no such") + " pair"
                    : "";
            boolean isDropped = !withPointers && !isLeaf && inA != inB && !keeps;
            return bitmaps.step(
                            line(isDropped ? (inA ? "A" : "B") : "read"),
                            spot,
                            bitmaps.title(spot) + ": " + bits,
                            bitmaps.subject(spot) + ": " + bits + verdict
                                    + (isDropped
                                            ? ". That is not wanted, and with rank there is nothing to skip."
                                            : "."))
                    .reading(a < 0 ? null : JointBitmaps.bit(a), b < 0 ? null : JointBitmaps.bit(b))
                    .settling(isLeaf ? spot.cells() : null);
        });
    }

    @Override
    public void descended(int half, boolean inA) {
        if (!withPointers) {
            String tree = inA ? "A" : "B";
            bitmaps.countRank();
            tell(() -> bitmaps.step(
                    line("rank"),
                    spotOf(half),
                    "rank in " + tree,
                    "A rank on " + tree + "'s bitmap " + bitmaps.title(spotOf(half))
                            + " gives the column's entry in the child."));
        }
    }

    @Override
    public void written(int bits) {
        int node = calls.element().node();
        for (int child = 0; child < Math.min(2, spotOf(node).rows().size()); child++) {
            JointBitmaps.Spot spot = spotOf(2 * node + child);
            int bit = bits >>> child & 1;
            bitmaps.append(spot, bit == 1);
            tell(() -> bitmaps.step(
                            line("write"),
                            spot,
                            bitmaps.title(spot) + " gets " + bit,
                            bitmaps.subject(spot) + " is decided, and the result's bitmap gets " + bit + ".")
                    .writing(bitmaps.lastOf(spot)));
        }
    }

    @Override
    public void advanced() {
        if (withPointers) {
            JointBitmaps.Spot spot = spotOf(calls.element().node());
            tell(() -> bitmaps.step(
                    line("advance"),
                    spot,
                    "move the pointers",
                    bitmaps.subject(spot) + " is done, so the node's two pointers move on by one."));
        }
    }

    @Override
    public void returned(boolean hasPair) {
        Call call = calls.element();
        JointBitmaps.Spot spot = spotOf(call.node());
        tell(() -> bitmaps.step(
                        call.line(),
                        spot,
                        textOf(call) + " → " + (hasPair ? 1 : 0),
                        bitmaps.subject(spot)
                                + (hasPair ? " has a pair in the result." : " has no pair in the result."))
                .doing(new Action.Return()));
        calls.pop();
    }

    private void tell(Supplier<JointStep> step) {
        bitmaps.tell(() -> {
            Call call = calls.element();
            JointStep pointed = step.get()
                    .pointing(
                            bitmaps.pointers(true, first.pointersNear(call.node())),
                            bitmaps.pointers(false, second.pointersNear(call.node())));
            return withPointers
                    ? pointed.showing(
                            call.onA() ? pointersOf("pA", first, call) : "",
                            call.onB() ? pointersOf("pB", second, call) : "")
                    : pointed;
        });
    }

    private String pointersOf(String name, BrwtCursor cursor, Call call) {
        return name + " = "
                + IntStream.range(0, Math.min(2, spotOf(call.node()).rows().size()))
                        .mapToObj(child -> Long.toString(bitmaps.number(cursor.position(0, 2 * call.node() + child))))
                        .collect(Collectors.joining(", "));
    }

    private JointBitmaps.Spot spotOf(int node) {
        RowTree shape = bitmaps.tree(true).levels.shape();
        int level = Bits.widthOf(node) - 1;
        Rows rows = shape.all();
        for (int above = level - 1; above >= 0; above--) {
            rows = shape.child(rows, node >>> above & 1);
        }
        return new JointBitmaps.Spot(level, rows, column);
    }

    private String textOf(Call call) {
        return nameOf(call.routine()) + "(" + (call.routine() == Routine.COMBINE ? "" : call.onA() ? "A, " : "B, ")
                + (call.node() == 1 ? "column " + bitmaps.number(column) : bitmaps.title(spotOf(call.node()))) + ")";
    }

    private String nameOf(Routine routine) {
        return switch (routine) {
            case COPY -> "Copy";
            case SKIP -> "Skip";
            case COMBINE ->
                switch (bitmaps.operation()) {
                    case INTERSECTION -> "Intersect";
                    case DIFFERENCE -> "Difference";
                    default -> "SymmDiff";
                };
        };
    }

    private Pseudocode.Line line(String tag) {
        return listing(calls.element().routine()).line(tag);
    }

    private Pseudocode listing(Routine routine) {
        return listings.computeIfAbsent(
                routine,
                unmade -> Pseudocode.of((routine == Routine.COMBINE ? COMBINE : PASS_OVER)
                        .replace("{name}", nameOf(routine))
                        .replace(
                                "{formula}",
                                switch (bitmaps.operation()) {
                                    case INTERSECTION -> "a ∧ b";
                                    case DIFFERENCE -> "a ∧ ¬b";
                                    default -> "a ⊕ b";
                                })
                        .replace("{A}", alone("A", bitmaps.operation().keeps(true, false)))
                        .replace("{B}", alone("B", bitmaps.operation().keeps(false, true)))
                        .replace("{rank}", withPointers ? "" : "    to go down, find u's entry by rank #rank")
                        .replace("{write}", routine == Routine.COPY ? "  append both b to v's bitmaps #write" : "")
                        .replace("{advance}", withPointers ? "  move v's pointers on by one #advance" : "")));
    }

    private String alone(String tree, boolean isKept) {
        return isKept ? "Copy(" + tree + ", u);  k ← 1" : withPointers ? "Skip(" + tree + ", u);  k ← 0" : "k ← 0";
    }
}
