package org.relscope.internal.measure.compare;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.Relation;

/** One trial's structure while it is measured, with a stopwatch for each task. */
final class Bench {
    /** Going through pairs takes five more builds and eight decodings, so it is left out where those would be slow. */
    private static final long MOST_PAIRS_THROUGH_PAIRS = 200_000;

    private final Trial trial;
    private final Structure structure;
    private final Workload workload;
    private final Supplier<Progress> deadline;
    private final Measurement sized;
    private final Map<TimedTask, Stopwatch> stopwatches = new EnumMap<>(TimedTask.class);
    private final Map<TimedTask, Counts> counts = new EnumMap<>(TimedTask.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<TimedTask> failed = EnumSet.noneOf(TimedTask.class);
    private @Nullable Combination combination;

    /** A structure, and how long its first construction took. */
    record Built(Structure structure, long nanos) {}

    /** @param deadline gives a progress that stops a construction which takes too long */
    Bench(Trial trial, Built built, Workload workload, Plan plan, Supplier<Progress> deadline) {
        this.trial = trial;
        this.workload = workload;
        this.deadline = deadline;
        structure = built.structure();
        sized = Measurement.of(trial, structure.layout());
        Relation relation = trial.subject().relation();
        Stopwatch building = new Stopwatch(
                () -> Stopwatch.Work.repeating(run -> trial.setup().build(relation, deadline.get())),
                TimedTask.BUILD,
                plan.effort());
        building.note((double) built.nanos(), built.nanos());
        for (TimedTask task : plan.tasks()) {
            if (task == TimedTask.BUILD || (task.isUpdate() && !(structure instanceof DynamicStructure))) {
                stopwatches.put(task, building);
            } else if (task.setOperation().isEmpty() || admitsSetOperations()) {
                stopwatches.put(task, new Stopwatch(() -> work(task), task, plan.effort()));
            }
        }
    }

    Trial trial() {
        return trial;
    }

    /** One task for each stopwatch, as a static structure's updates share that of its construction. */
    List<TimedTask> tasks() {
        Set<Stopwatch> seen = new HashSet<>();
        return stopwatches.entrySet().stream()
                .filter(entry -> seen.add(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Gives the task a round if one is due. A task that fails is noted, and dropped. */
    void time(TimedTask task, int pass, int passes) {
        Stopwatch stopwatch = stopwatches.get(task);
        if (stopwatch != null && stopwatch.isDue(pass, passes)) {
            Comparer.attempt(stopwatch::round, reason -> {
                stopwatches.remove(task);
                failed.add(task);
                notes.add(task.title() + " was not timed, as " + reason);
            });
        }
    }

    void count(TimedTask task, Runnable pulse) {
        if (task.isUpdate() && structure instanceof DynamicStructure dynamic) {
            counts.put(task, Counts.of(task, workload.update(task, dynamic), pulse));
        } else if (!task.isUpdate() && !failed.contains(task)) {
            counts.put(task, Counts.of(task, query(task), pulse));
        }
    }

    Measurement measurement() {
        Map<TimedTask, Timing> timings = new EnumMap<>(TimedTask.class);
        stopwatches.forEach((task, stopwatch) -> stopwatch.timing().ifPresent(timing -> timings.put(task, timing)));
        return sized.with(timings, new EnumMap<>(counts), String.join("; ", notes));
    }

    private boolean admitsSetOperations() {
        if (!trial.setup().method().equals(Combination.THROUGH_PAIRS)) {
            return true;
        }
        boolean admits = trial.subject().relation().pairs() <= MOST_PAIRS_THROUGH_PAIRS
                || !trial.setup().hasUsualMethod();
        notes.add("set operations go through pairs" + (admits ? "" : ", and are over the time budget"));
        return admits;
    }

    private ObjIntConsumer<Probe> query(TimedTask task) {
        return workload.query(
                task, Instance.of(trial.subject().relation(), trial.setup().spec(), structure));
    }

    private Stopwatch.Work work(TimedTask task) {
        if (task.isUpdate()) {
            return workload.updates(task, (DynamicStructure) structure);
        }
        if (task.setOperation().isEmpty()) {
            ObjIntConsumer<Probe> query = query(task);
            return Stopwatch.Work.repeating(run -> query.accept(Probe.NONE, run));
        }
        if (combination == null) {
            combination = new Combination(workload.operands(), trial.setup().spec(), deadline.get());
        }
        Combination both = combination;
        SetOperation operation = task.setOperation().get();
        return Stopwatch.Work.repeating(
                run -> both.run(operation, trial.setup().method(), JointProbe.NONE, deadline.get()));
    }
}
