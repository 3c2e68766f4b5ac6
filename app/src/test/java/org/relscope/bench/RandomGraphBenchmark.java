package org.relscope.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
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
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;

/** Predecessors on 2,240,877 uniform random pairs among a million nodes, the random graph of Quijada-Fuentes et al. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RandomGraphBenchmark.QUERIES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(2)
public class RandomGraphBenchmark {
    static final int QUERIES = 50_000;
    private static final int NODES = 1_000_000;

    @Param({"k2", "brwt"})
    public String structure;

    private Structure built;
    private int[] columns;

    @Setup
    public void build() {
        Random random = new Random(1);
        built = WebGraph.build(Study.randomGraph(), structure);
        columns = random.ints(QUERIES, 0, NODES).toArray();
    }

    @Benchmark
    public void predecessors(Blackhole sink) {
        IntConsumer found = sink::consume;
        for (int column : columns) {
            built.neighbours(Axis.COLUMNS, column, found, Probe.NONE);
        }
    }

    /** The same through the search that traces show, which a tuned scan must beat by 1.5 times to earn its place. */
    @Benchmark
    public void predecessorsAsInThePaper(Blackhole sink) {
        PairConsumer found = (row, column) -> sink.consume(row);
        for (int column : columns) {
            built.range(new Region(0, NODES - 1, column, column), found, Probe.NONE);
        }
    }
}
