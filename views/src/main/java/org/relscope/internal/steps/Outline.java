package org.relscope.internal.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relscope.internal.trace.Action;
import org.relscope.internal.trace.CallTree;
import org.relscope.internal.trace.Step;
import org.relscope.internal.trace.Trace;

/** The rows of the list of steps. An inner call takes one row while it is folded, which it is unless the player is in it. */
final class Outline {
    private final Trace trace;
    private final Map<Integer, Boolean> chosen = new HashMap<>();

    /**
     * The steps that one row stands for.
     *
     * @param last after {@code first} only for a folded call
     */
    record Row(int first, int last, int depth, boolean isCall) {
        boolean isFolded() {
            return last > first;
        }

        boolean holds(int index) {
            return first <= index && index <= last;
        }
    }

    Outline(Trace trace) {
        this.trace = trace;
    }

    boolean isOf(Trace other) {
        return trace.equals(other);
    }

    List<Row> rows(int current) {
        CallTree calls = trace.calls();
        List<Row> rows = new ArrayList<>();
        for (int index = 0;
                index <= trace.lastIndex();
                index = rows.get(rows.size() - 1).last() + 1) {
            int end = calls.endOf(index);
            boolean unfolded = end == index || chosen.getOrDefault(index, index <= current && current < end);
            rows.add(new Row(index, unfolded ? index : end, calls.depthOf(index), end > index));
        }
        return rows;
    }

    /** A folded call shows its result. */
    String textOf(Row row) {
        Step last = trace.frames().get(row.last()).step();
        return (last.action() instanceof Action.Return
                                && trace.calls().callerOf(row.last()).orElseThrow() == row.first()
                        ? last
                        : trace.frames().get(row.first()).step())
                .brief();
    }

    void toggle(Row row) {
        chosen.put(row.first(), row.isFolded());
    }
}
