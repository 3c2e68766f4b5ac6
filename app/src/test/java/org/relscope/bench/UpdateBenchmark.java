package org.relscope.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.relation.Relation;

/** Building the dk²-tree of cnr-2000 by single insertions in random order, against looking the same pairs up. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(3_216_152)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class UpdateBenchmark {
    @Param("dk2")
    public String structure;

    private Relation empty;
    private long[] pairs;
    private Structure full;

    @Setup
    public void build() {
        Relation graph = WebGraph.read();
        empty = Relation.empty(graph.rows(), graph.columns());
        pairs = WebGraph.shuffledPairs(graph);
        full = insert();
    }

    @Benchmark
    public Structure insert() {
        return WebGraph.filled((DynamicStructure) Catalogue.spec(structure).build(empty, Progress.NONE), pairs);
    }

    @Benchmark
    public void lookUpPresentPair(Blackhole sink) {
        for (long pair : pairs) {
            sink.consume(full.cell(PairKeys.row(pair), PairKeys.column(pair), Probe.NONE));
        }
    }
}
