package org.relscope.internal.measure.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tally;

/**
 * What one run of a task does on average, as its trace would show it. Unlike a time, it is the same on every machine.
 *
 * @param nodes the different nodes of the conceptual tree that a run stands at
 */
public record Counts(double ranks, double selects, double reads, double writes, double nodes) {
    /** Tracing is slow, so the tasks with more steps get fewer runs. */
    static final int CELLS = 64;

    static final int LINES = 16;
    static final int RANGES = 4;

    /** No further run begins after this many steps. */
    private static final int ENOUGH_STEPS = 100_000;

    /** One of the things that are counted. */
    public enum Kind {
        RANKS(Counts::ranks),
        SELECTS(Counts::selects),
        READS(Counts::reads),
        WRITES(Counts::writes),
        NODES(Counts::nodes);

        /** Those that a table has room for. */
        public static final List<Kind> SHOWN = List.of(RANKS, SELECTS, NODES);

        @SuppressWarnings("ImmutableEnumChecker") // A reference to an accessor has no state.
        private final ToDoubleFunction<Counts> accessor;

        Kind(ToDoubleFunction<Counts> accessor) {
            this.accessor = accessor;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public double of(Counts counts) {
            return accessor.applyAsDouble(counts);
        }
    }

    /** The work gets a probe and the number of its run. */
    static Counts of(TimedTask task, ObjIntConsumer<Probe> work, Runnable pulse) {
        int wanted = switch (task) {
            case RANGE, COUNT, QUANTILE -> RANGES;
            case SUCCESSORS, PREDECESSORS, INSERT, DELETE -> LINES;
            default -> CELLS;
        };
        Tally tally = new Tally();
        long nodes = 0;
        int runs = 0;
        for (; runs < wanted && tally.steps() < ENOUGH_STEPS; runs++) {
            Set<NodeId> visited = new HashSet<>();
            work.accept(
                    new Probe() {
                        @Override
                        public void count(Cost.Unit unit) {
                            tally.count(unit);
                        }

                        @Override
                        public void stepAt(NodeId node, Cost.Unit unit, boolean isReport, Supplier<Step> wording) {
                            note(unit, unit == Cost.Unit.FREE ? null : node);
                        }

                        @Override
                        public void step(Cost.Unit unit, Supplier<Step> wording) {
                            // Wording a step is slow, and one that costs nothing stands where another has.
                            note(
                                    unit,
                                    unit == Cost.Unit.FREE
                                            ? null
                                            : wording.get().node());
                        }

                        private void note(Cost.Unit unit, @Nullable NodeId node) {
                            tally.add(unit);
                            if (node != null) {
                                visited.add(node);
                            }
                            if (tally.steps() % (1 << 14) == 0) {
                                pulse.run();
                            }
                        }
                    },
                    runs);
            nodes += visited.size();
        }
        Cost cost = tally.cost();
        double share = 1.0 / runs;
        return new Counts(
                share * (double) cost.ranks(),
                share * (double) cost.selects(),
                share * (double) cost.reads(),
                share * (double) cost.writes(),
                share * (double) nodes);
    }

    /** With a decimal only where it matters. */
    public static String text(double mean) {
        return Words.decimal(mean, mean < 10 && mean != Math.rint(mean) ? 1 : 0);
    }
}
