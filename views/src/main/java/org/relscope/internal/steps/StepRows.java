package org.relscope.internal.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.trace.Call;
import org.relscope.internal.core.trace.Excerpt;
import org.relscope.internal.core.trace.Trace;

/** The rows of the list of steps. A call takes one row while it is folded, which it is unless the player is in it. */
final class StepRows {
    private final Trace trace;
    private final Map<List<Integer>, Boolean> unfolded = new HashMap<>();
    private List<Row> rows = List.of();
    private int rowsAt = -1;

    /**
     * A step, a call, or a gap for the steps that are not listed.
     *
     * @param last after {@code first} only for a folded call and for a gap
     */
    record Row(int first, int last, int depth, Optional<Call> call, boolean isGap) {
        boolean isFolded() {
            return last > first && !isGap;
        }

        /** The heading of an unfolded node is no step, and stands before that node's first. */
        boolean isStep() {
            return isFolded() || call.flatMap(Call::node).isEmpty();
        }

        boolean holds(int index) {
            return first <= index && index <= last && isStep();
        }
    }

    StepRows(Trace trace) {
        this.trace = trace;
    }

    boolean isOf(Trace other) {
        return trace.equals(other);
    }

    List<Row> rows(int current) {
        if (rowsAt != current) {
            rowsAt = current;
            rows = list(trace.around(current), current);
        }
        return rows;
    }

    /** With one gap for all later steps, as their number and their calls would tell where the search goes. */
    List<Row> rowsUpTo(int current) {
        return Stream.concat(
                        rows(current).stream().filter(row -> row.first() <= current),
                        Stream.of(new Row(current + 1, trace.lastIndex(), 0, Optional.empty(), true)))
                .toList();
    }

    void toggle(Row row) {
        unfolded.put(List.of(row.first(), row.depth()), row.isFolded());
        rowsAt = -1;
    }

    private List<Row> list(Excerpt near, int current) {
        List<Row> all = new ArrayList<>();
        List<Call> open = List.of();
        int index = near.start();
        while (index < near.end()) {
            List<Call> calls = near.callsAt(index);
            int depth = 0;
            while (depth < Math.min(open.size(), calls.size())
                    && open.get(depth).equals(calls.get(depth))) {
                depth++;
            }
            int last = index;
            boolean isListed = false;
            for (; depth < calls.size(); depth++) {
                Call call = calls.get(depth);
                // At its return a routine is folded again, and shows its result.
                boolean isIn = call.start() <= current
                        && current < call.end() + (call.node().isPresent() ? 1 : 0);
                boolean isOpen = unfolded.getOrDefault(List.of(call.start(), depth), isIn);
                all.add(new Row(call.start(), isOpen ? call.start() : call.end(), depth, Optional.of(call), false));
                isListed = !isOpen || (call.node().isEmpty() && call.start() == index);
                if (!isOpen) {
                    last = call.end();
                    break;
                }
            }
            if (!isListed) {
                all.add(new Row(index, index, depth, Optional.empty(), false));
            }
            open = calls.subList(0, depth);
            index = last + 1;
        }
        // A folded call may begin before the steps that are in memory.
        int firstListed =
                all.stream().filter(Row::isStep).findFirst().map(Row::first).orElse(0);
        if (firstListed > 0) {
            all.add(0, new Row(0, firstListed - 1, 0, Optional.empty(), true));
        }
        if (index <= trace.lastIndex()) {
            all.add(new Row(index, trace.lastIndex(), 0, Optional.empty(), true));
        }
        return all;
    }
}
