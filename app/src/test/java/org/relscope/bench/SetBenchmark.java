package org.relscope.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relscope.internal.catalogue.Catalogue;
import org.relscope.internal.combine.Combination;
import org.relscope.internal.combine.Operands;
import org.relscope.internal.generate.Variations;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.support.Progress;
import org.relscope.internal.trace.JointProbe;
import org.relscope.relation.Relation;

/** Set operations on two k²-trees: cnr-2000, and the same with a tenth of its links moved. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class SetBenchmark {
    @Param({"traversal", "pairs"})
    public String method;

    @Param({"UNION", "INTERSECTION"})
    public SetOperation operation;

    private Combination combination;

    @Setup
    public void build() {
        Relation graph = WebGraph.read();
        combination = new Combination(
                Operands.of(graph, Variations.withPairsMoved(graph, 10)), Catalogue.spec("k2"), Progress.NONE);
    }

    @Benchmark
    public Structure combine() {
        return combination.run(
                operation, Combination.method(Catalogue.named("k2"), method), JointProbe.NONE, Progress.NONE);
    }
}
