package org.relscope.internal.algebra.combine;

import java.util.List;
import java.util.stream.Stream;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.Choices;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.relation.Relation;

/** Two relations in the same kind of structure, ready for set operations. */
public final class Combination {
    private static final Pseudocode THROUGH_PAIRS_CODE = Pseudocode.of("""
            combine(A, B)
              decode both, and merge their pairs #merge
              build the result from those #merge
            """);

    /** For a structure with no algorithm of its own, and the baseline for those that have one. */
    public static final Combiner THROUGH_PAIRS =
            new Combiner("pairs", "decoding both to pairs, merging those and building anew", Combination::throughPairs);

    static final String NO_METHOD = " has no method %s; it has %s";

    private final Operands operands;
    private final StructureSpec spec;
    private final Structure first;
    private final Structure second;

    public Combination(Operands operands, StructureSpec spec, Progress progress) {
        this.operands = operands;
        this.spec = spec;
        first = spec.build(operands.first(), progress);
        second = spec.build(operands.second(), progress);
    }

    /** The structure's own ways first, of which the first is the default. */
    public static List<Combiner> methodsOf(StructureType type) {
        return Stream.concat(type.repertoire().combiners().stream(), Stream.of(THROUGH_PAIRS))
                .toList();
    }

    public static Combiner method(StructureType type, String name) {
        return Choices.named(name, methodsOf(type), Combiner::name, type.id() + NO_METHOD);
    }

    public Operands operands() {
        return operands;
    }

    public Structure first() {
        return first;
    }

    public Structure second() {
        return second;
    }

    public Structure run(SetOperation operation, Combiner method, JointProbe probe, Progress progress) {
        return method.algorithm()
                .combine(new Combiner.Task(operation, first, second, spec, operands.frame()), probe, progress);
    }

    /** The pairs of a result, with the operands' labels. */
    public Relation decode(Structure result) {
        return decode(result, operands.frame(), Progress.NONE);
    }

    /** The pairs within a frame, which also gives the size and the labels. */
    static Relation decode(Structure structure, Relation frame, Progress progress) {
        long[] listed = {0};
        Relation.Builder pairs = Relation.builder();
        structure.range(
                frame.bounds(),
                (row, column) -> {
                    pairs.add(row, column);
                    if (++listed[0] % (1 << 16) == 0) {
                        progress.report("Listing the pairs", listed[0], 0);
                    }
                },
                Probe.NONE);
        return framed(pairs, frame);
    }

    /** With the size and the labels of the frame. */
    static Relation framed(Relation.Builder pairs, Relation frame) {
        return pairs.build(frame.rows(), frame.columns()).withLabels(frame.rowLabels(), frame.columnLabels());
    }

    private static Structure throughPairs(Combiner.Task task, JointProbe probe, Progress progress) {
        probe.step(
                () -> new JointStep(
                        THROUGH_PAIRS_CODE.line("merge"),
                        null,
                        "through pairs",
                        "This does not work on the compressed form: both structures are decoded to pairs, the pairs are merged, and the result is built from them."),
                List::of);

        long[] a = Keys.of(decode(task.first(), task.frame(), progress));

        long[] b = Keys.of(decode(task.second(), task.frame(), progress));
        Relation.Builder kept = Relation.builder();
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            long key = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            boolean inA = i < a.length && a[i] == key;
            boolean inB = j < b.length && b[j] == key;
            if (task.operation().keeps(inA, inB)) {
                kept.add(PairKeys.row(key), PairKeys.column(key));
            }
            i += inA ? 1 : 0;
            j += inB ? 1 : 0;
        }
        return task.spec().build(framed(kept, task.frame()), progress);
    }
}
