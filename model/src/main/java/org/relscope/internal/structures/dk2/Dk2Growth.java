package org.relscope.internal.structures.dk2;

import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Calls;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.Relation;

/** A dk²-tree's construction: it starts empty and takes its pairs one by one, by the same code as any insertion. */
final class Dk2Growth {
    private static final Pseudocode CODE = Pseudocode.of("""
        build the dk²-tree #start
          for each pair (r, c), row by row
            insert(r, c) #insert
          pack T and L into full blocks #pack
        """);

    private Dk2Growth() {}

    static void watch(Dk2Tree packed, Relation relation, StructureSpec spec, Probe probe) {
        Relation empty = Relation.empty(relation.rows(), relation.columns())
                .withLabels(relation.rowLabels(), relation.columnLabels());
        Dk2Tree tree = (Dk2Tree) spec.build(empty, Progress.NONE);
        probe.relationChanged(before -> empty);
        probe.structureChanged(tree::fork);
        Tracer tracer = new Tracer(probe, CODE);
        tracer.tell(
                "start",
                new Action.Start(),
                "start empty",
                "An empty dk²-tree has only the root's group of zeros. It will grow by "
                        + Words.count(relation.pairs(), "insertion") + ".");
        relation.forEach((row, column) -> Calls.watch(
                probe,
                () -> CODE.line("insert"),
                Query.of(Operation.INSERT, row, column),
                Numbering.FROM_ZERO,
                () -> new Answer.Truth(tree.set(row, column, true, probe))));
        probe.structureChanged(() -> packed);
        tracer.note(
                "pack",
                "pack the blocks",
                "T and L are complete. Splits have left the blocks partly empty, so a relation that is opened whole gets these same bits cut straight into full blocks.");
    }
}
