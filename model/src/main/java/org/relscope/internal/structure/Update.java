package org.relscope.internal.structure;

import org.relscope.internal.query.Answer;
import org.relscope.internal.query.Argument;
import org.relscope.internal.query.Axis;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.Cost;
import org.relscope.internal.trace.Probe;
import org.relscope.internal.trace.Step;
import org.relscope.relation.Relation;

/** What an update does to the contents, whatever the structure, and the calls that do the same to a dynamic one. */
record Update(Query query, Contents before, Contents after, Answer answer) {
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
            default -> throw new IllegalArgumentException(query + " is no update");
        };
    }

    boolean changesMatrix() {
        return before.relation().pairs() != after.relation().pairs()
                || !before.relation().bounds().equals(after.relation().bounds());
    }

    boolean changesAnything() {
        return changesMatrix()
                || !before.freeRows().equals(after.freeRows())
                || !before.freeColumns().equals(after.freeColumns());
    }

    void applyTo(DynamicStructure structure, Probe probe) {
        switch (query.operation()) {
            case INSERT, DELETE ->
                structure.set(
                        query.index(Argument.ROW),
                        query.index(Argument.COLUMN),
                        query.operation() == Operation.INSERT,
                        probe);
            case ADD_ROW, ADD_COLUMN -> addLine(structure, probe);
            default -> removeLine(structure, probe);
        }
    }

    private void addLine(DynamicStructure structure, Probe probe) {
        Axis axis = axis(query);
        String line = axis.noun() + " " + before.nextIndex(axis);
        if (before.free(axis).isEmpty()) {
            note(
                    probe,
                    new Action.Start(),
                    "no free " + axis.noun(),
                    "The list of free " + axis.noun() + "s is empty, so the matrix gains " + line + ".");
            structure.cover(after.relation().rows(), after.relation().columns(), probe);
        } else {
            note(
                    probe,
                    new Action.Start(),
                    "reuse " + line,
                    "The free list holds " + line
                            + ". It is already empty, so it goes back into use and no bit changes.");
        }
    }

    private void removeLine(DynamicStructure structure, Probe probe) {
        Axis axis = axis(query);
        int index = lineIndex(query);
        Answer.Indices others = Queries.neighbours(structure, axis, index, probe);
        for (int i = 0; i < others.size(); i++) {
            structure.set(
                    axis == Axis.ROWS ? index : others.get(i), axis == Axis.ROWS ? others.get(i) : index, false, probe);
        }
        String line = axis.noun() + " " + index;
        note(
                probe,
                new Action.Note(),
                "free " + line,
                "With no pair left in it, " + line + " joins the free list. No other index moves.");
    }

    private static void note(Probe probe, Action action, String brief, String caption) {
        probe.step(Cost.Unit.FREE, () -> Step.plain(action, brief, caption));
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
