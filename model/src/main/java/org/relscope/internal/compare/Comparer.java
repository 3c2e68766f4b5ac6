package org.relscope.internal.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.combine.Combination;
import org.relscope.internal.generate.Generator;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.structure.StructureSpec;
import org.relscope.internal.structure.StructureType;
import org.relscope.internal.support.InputException;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.JointProbe;
import org.relscope.relation.Relation;

/** Builds and times one structure after another. {@link Comparison#method} says how. */
public final class Comparer {
    public static final long USUAL_BUDGET_MILLIS = 25;

    static final int BUILD_SECONDS = 60;
    static final int STEADY_ROUNDS = 3;
    static final int MOST_ROUNDS = 30;

    /** Whether this process has run every structure before, which gives the compiler its start. */
    private static final AtomicBoolean WARM = new AtomicBoolean();

    /** Going through pairs takes five more builds and eight decodings, so it is left out where those would be slow. */
    private static final long MOST_PAIRS_THROUGH_PAIRS = 200_000;

    private final Relation relation;
    private final long budgetNanos;
    private final Progress progress;
    private final Workload workload;
    private String stage = "";
    private int done;

    private Comparer(Relation relation, long budgetMillis, Progress progress) {
        this.relation = relation;
        this.progress = progress;
        budgetNanos = TimeUnit.MILLISECONDS.toNanos(budgetMillis);
        workload = new Workload(relation);
    }

    /** The listener hears of the comparison after each structure. */
    public static Comparison run(
            Relation relation, long budgetMillis, Progress progress, Consumer<Comparison> listener) {
        if (!WARM.get()) {
            Relation small = Generator.REPETITIVE.generate(1024, 4000, 1, progress);
            Comparer warming = new Comparer(
                    small, (budgetMillis + 3) / 4, (stage, done, total) -> progress.report("Warming up", 0, total));
            Catalogue.all().forEach(warming::attempt);
            WARM.set(true);
        }
        Comparer comparer = new Comparer(relation, budgetMillis, progress);
        List<Measurement> measurements = new ArrayList<>();
        for (StructureType type : Catalogue.all()) {
            measurements.add(comparer.attempt(type));
            comparer.done++;
            listener.accept(new Comparison(relation, budgetMillis, List.copyOf(measurements)));
        }
        return new Comparison(relation, budgetMillis, List.copyOf(measurements));
    }

    private Measurement attempt(StructureType type) {
        try {
            return measure(StructureSpec.of(type));
        } catch (InputException refusal) {
            return Measurement.refused(type, String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            return Measurement.refused(type, "there is not enough memory to measure it");
        }
    }

    private Measurement measure(StructureSpec spec) {
        Map<Task, Double> nanos = new EnumMap<>(Task.class);
        List<Structure> built = new ArrayList<>(1);
        time(spec, Task.BUILD, nanos, run -> {
            built.clear();
            built.add(spec.build(relation, withDeadline()));
        });
        Structure structure = built.get(0);
        workload.queriesOn(structure).forEach((task, query) -> time(spec, task, nanos, query));
        Combiner method = Combination.methodsOf(spec.type()).get(0);
        boolean throughPairs = method.equals(Combination.THROUGH_PAIRS);
        if (throughPairs && relation.pairs() > MOST_PAIRS_THROUGH_PAIRS) {
            return Measurement.of(
                    spec.type(),
                    structure.layout(),
                    nanos,
                    "set operations go through pairs, and are over the time budget");
        }
        Combination combination = new Combination(workload.operands(), spec, withDeadline());
        for (SetOperation operation : SetOperation.values()) {
            time(
                    spec,
                    Task.of(operation),
                    nanos,
                    run -> combination.run(operation, method, JointProbe.NONE, withDeadline()));
        }
        return Measurement.of(
                spec.type(), structure.layout(), nanos, throughPairs ? "set operations go through pairs" : "");
    }

    private void time(StructureSpec spec, Task task, Map<Task, Double> nanos, IntConsumer work) {
        stage = spec.type().title() + ": " + task.title();
        long start = System.nanoTime();
        double best = Double.POSITIVE_INFINITY;
        for (int steady = 0; steady < STEADY_ROUNDS && System.nanoTime() - start < MOST_ROUNDS * budgetNanos; ) {
            double mean = meanNanos(work);
            steady = mean < 0.9 * best ? 0 : steady + 1;
            best = Math.min(best, mean);
        }
        nanos.put(task, best);
    }

    /** Runs in growing batches, so that reading the clock costs next to nothing. */
    private double meanNanos(IntConsumer work) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            report();
            for (int end = runs + runs / 2 + 1; runs < end; runs++) {
                work.accept(runs);
            }
        } while (System.nanoTime() - start < budgetNanos && runs < Integer.MAX_VALUE / 2);
        return (double) (System.nanoTime() - start) / runs;
    }

    private Progress withDeadline() {
        long start = System.nanoTime();
        return (part, partDone, total) -> {
            report();
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(BUILD_SECONDS)) {
                throw new InputException("it is over the time budget of " + BUILD_SECONDS + " s");
            }
        };
    }

    private void report() {
        progress.report(stage, done, Catalogue.all().size());
    }
}
