package org.relscope.bench;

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
import org.relscope.internal.query.Axis;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.trace.Probe;

/** Successors and predecessors of every page of cnr-2000, on the 2D block tree and on the k²-tree. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PeerBenchmark.PAGES)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class BlockTreeBenchmark {
    @Param({"k2", "bt2d"})
    public String structure;

    @Param
    public Axis axis;

    private Structure built;

    @Setup
    public void build() {
        built = WebGraph.build(WebGraph.read(), structure);
    }

    @Benchmark
    public void neighbours(Blackhole sink) {
        IntConsumer found = sink::consume;
        for (int page = 0; page < PeerBenchmark.PAGES; page++) {
            built.neighbours(axis, page, found, Probe.NONE);
        }
    }
}
