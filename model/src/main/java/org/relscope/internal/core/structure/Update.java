package org.relscope.internal.core.structure;

import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.relation.Relation;

/** What an update does to the contents, whatever the structure, and the calls that do the same to a dynamic one. */
record Update(Query query, Contents before, Contents after, Answer answer) {
    private static final Pseudocode ADD = Pseudocode.of("""
        add a row or a column
          if one is free: use it again #reuse
          else make room for one more #grow
        """);
    private static final Pseudocode REMOVE = Pseudocode.of("""
        remove a row or a column
          list its pairs: successors(r) #successors
            or predecessors(c) #predecessors
          for each of them: delete(r, c) #delete
          put its index on the free list #free
        """);

    static Update of(Contents before, Query query) {
        Relation relation = before.relation();
        return switch (query.operation()) {
            case INSERT, DELETE -> {
                Contents after = before.with(
                        query.index(Argument.ROW), query.index(Argument.COLUMN), query.operation() == Operation.INSERT);
                yield new Update(
                        query, before, after, new Answer.Truth(after.relation().pairs() != relation.pairs()));
            }
            case ADD_ROW, ADD_COLUMN ->
                new Update(query, before, before.added(axis(query)), new Answer.Count(before.nextIndex(axis(query))));
            case REMOVE_ROW, REMOVE_COLUMN -> {
                Contents after = before.removed(axis(query), lineIndex(query));
                yield new Update(
                        query,
                        before,
                        after,
                        new Answer.Count(relation.pairs() - after.relation().pairs()));
            }
            case INSERT_AT, DELETE_AT -> {
                Sequence old = Sequences.required(relation, query.operation());
                Sequence edited = query.operation() == Operation.INSERT_AT
                        ? old.inserted(query.index(Argument.INDEX), query.name(Argument.SYMBOL))
                        : old.removed(query.index(Argument.INDEX));
                yield new Update(
                        query, before, Contents.of(Sequences.relationOf(edited)), new Answer.Count(edited.length()));
            }
            default -> throw new IllegalArgumentException(query + " is no update");
        };
    }

    /** A new index is answered as the user would write it. */
    Update numbered(Numbering numbering) {
        boolean adds = query.operation() == Operation.ADD_ROW || query.operation() == Operation.ADD_COLUMN;
        return adds
                ? new Update(query, before, after, new Answer.Count(numbering.of(before.nextIndex(axis(query)))))
                : this;
    }

    boolean changesMatrix() {
        return query.operation().needsSequence()
                || before.relation().pairs() != after.relation().pairs()
                || !before.relation().bounds().equals(after.relation().bounds());
    }

    boolean changesAnything() {
        return changesMatrix()
                || !before.freeRows().equals(after.freeRows())
                || !before.freeColumns().equals(after.freeColumns());
    }

    /** Whether a structure takes this update without being rebuilt. */
    boolean fits(Structure structure) {
        return query.operation().needsSequence()
                ? structure instanceof DynamicSequence
                : structure instanceof DynamicStructure;
    }

    void applyTo(DynamicStructure structure, Probe probe) {
        switch (query.operation()) {
            case INSERT, DELETE ->
                structure.set(
                        query.index(Argument.ROW),
                        query.index(Argument.COLUMN),
                        query.operation() == Operation.INSERT,
                        probe);
            case INSERT_AT ->
                ((DynamicSequence) structure)
                        .insertAt(query.index(Argument.INDEX), query.index(Argument.SYMBOL), probe);
            case DELETE_AT -> ((DynamicSequence) structure).deleteAt(query.index(Argument.INDEX), probe);
            case ADD_ROW, ADD_COLUMN -> addLine(structure, probe);
            default -> removeLine(structure, probe);
        }
    }

    private void addLine(DynamicStructure structure, Probe probe) {
        Axis axis = axis(query);
        String line = axis.noun() + " " + before.nextIndex(axis);
        if (before.free(axis).isEmpty()) {
            new Tracer(probe, ADD)
                    .tell(
                            "grow",
                            new Action.Start(),
                            "no free " + axis.noun(),
                            "The list of free " + axis.noun() + "s is empty, so the matrix gains " + line + ".");
            structure.cover(after.relation().rows(), after.relation().columns(), probe);
        } else {
            new Tracer(probe, ADD)
                    .tell(
                            "reuse",
                            new Action.Start(),
                            "reuse " + line,
                            "The free list holds " + line
                                    + ". It is already empty, so it goes back into use and no bit changes.");
        }
    }

    private void removeLine(DynamicStructure structure, Probe probe) {
        Axis axis = axis(query);
        int index = lineIndex(query);
        String line = axis.noun() + " " + index;
        new Tracer(probe, REMOVE)
                .tell(
                        "",
                        new Action.Start(),
                        "remove " + line,
                        "To remove " + line + ", find its pairs and delete them one by one.");
        Query listing = Query.of(axis == Axis.ROWS ? Operation.SUCCESSORS : Operation.PREDECESSORS, index);
        Answer.Indices others = Calls.watch(
                probe,
                () -> REMOVE.line(listing.operation().word()),
                listing,
                Numbering.FROM_ZERO,
                () -> Queries.neighbours(structure, axis, index, probe));
        for (int i = 0; i < others.size(); i++) {
            int row = axis == Axis.ROWS ? index : others.get(i);
            int column = axis == Axis.ROWS ? others.get(i) : index;
            Calls.watch(
                    probe,
                    () -> REMOVE.line("delete"),
                    Query.of(Operation.DELETE, row, column),
                    Numbering.FROM_ZERO,
                    () -> new Answer.Truth(structure.set(row, column, false, probe)));
        }
        new Tracer(probe, REMOVE)
                .tell(
                        "free",
                        new Action.Note(),
                        "free " + line,
                        "With no pair left in it, " + line + " joins the free list. No other index moves.");
    }

    private static Axis axis(Query query) {
        return query.operation() == Operation.ADD_ROW || query.operation() == Operation.REMOVE_ROW
                ? Axis.ROWS
                : Axis.COLUMNS;
    }

    private static int lineIndex(Query query) {
        return Math.toIntExact(query.arguments().get(0));
    }
}
