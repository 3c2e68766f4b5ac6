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
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.algebra.generate.Variations;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.catalogue.Catalogue;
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
