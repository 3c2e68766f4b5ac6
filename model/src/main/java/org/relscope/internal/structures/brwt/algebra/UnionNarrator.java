package org.relscope.internal.structures.brwt.algebra;

import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Pseudocode;

/** Words the union of two BRWTs. */
final class UnionNarrator implements BrwtUnion.Observer {
    private static final Pseudocode CODE = Pseudocode.of("""
        union(A, B)
          Ql ← ⟨1,1⟩ per column, then ⟨0,0⟩ #seed
          for each bitmap, node by node
            for each entry of the node
              left: move ⟨fA,fB⟩ from Ql to Qr #left
              right: take ⟨fA,fB⟩ from Qr #right
              a ← fA ∧ A[pA];  b ← fB ∧ B[pB] #left #right
              append a ∨ b;  move pA, pB on #write
              if 1, not a leaf: Ql gets ⟨a,b⟩ #write
            if Ql got any: it gets ⟨0,0⟩ #close
        """);

    private final BrwtUnion union;
    private final JointBitmaps bitmaps;
    private JointBitmaps.Spot spot;

    UnionNarrator(BrwtUnion union, JointBitmaps bitmaps) {
        this.union = union;
        this.bitmaps = bitmaps;
        spot = new JointBitmaps.Spot(0, bitmaps.tree(true).levels.shape().all(), 0);
    }

    @Override
    public void seeded() {
        tell(() -> new JointStep(
                CODE.line("seed"),
                null,
                "fill Ql",
                "Both roots have every column, so Ql starts with ⟨1, 1⟩ for each. ⟨0, 0⟩ closes the node."));
    }

    @Override
    public void read(int child, int flags, int bits) {
        boolean inA = (flags & 1) != 0;
        boolean inB = (flags & 2) != 0;
        spot = bitmaps.spotAt(inA, inA ? union.pointerA : union.pointerB);
        tell(() -> bitmaps.step(
                        CODE.line(child == 0 ? "left" : "right"),
                        spot,
                        bitmaps.title(spot) + ", column " + bitmaps.number(spot.column()) + ": read " + pair(bits),
                        bitmaps.subject(spot) + ": the flags " + pair(flags)
                                + (child == 0 ? " move from Ql to Qr. " : " leave Qr. ")
                                + (inA ? "A has " + (bits & 1) : "A has no entry here") + " and "
                                + (inB ? "B has " + (bits >>> 1) : "B has no entry") + ".")
                .reading(inA ? JointBitmaps.bit(union.pointerA) : null, inB ? JointBitmaps.bit(union.pointerB) : null));
    }

    @Override
    public void written(int bits, boolean queued) {
        bitmaps.append(spot, bits != 0);
        tell(() -> bitmaps.step(
                        CODE.line("write"),
                        spot,
                        "write " + Integer.signum(bits),
                        "The result's bitmap " + bitmaps.title(spot) + " gets " + Integer.signum(bits)
                                + (queued ? ", and " + pair(bits) + " joins Ql for the child." : "."))
                .writing(bitmaps.lastOf(spot))
                .settling(spot.rows().size() == 1 ? spot.cells() : null));
    }

    @Override
    public void closed() {
        tell(() -> new JointStep(
                CODE.line("close"),
                null,
                "close " + bitmaps.title(spot),
                "The bitmap " + bitmaps.title(spot)
                        + " is complete, so ⟨0, 0⟩ joins Ql to close the child's entries."));
    }

    private void tell(Supplier<JointStep> step) {
        bitmaps.tell(() -> step.get()
                .pointing(
                        bitmaps.pointers(true, LongStream.of(union.pointerA)),
                        bitmaps.pointers(false, LongStream.of(union.pointerB)))
                .showing("Ql: " + union.leftQueue, "Qr: " + union.rightQueue));
    }

    private static String pair(int flags) {
        return "⟨" + (flags & 1) + ", " + (flags >>> 1) + "⟩";
    }
}
