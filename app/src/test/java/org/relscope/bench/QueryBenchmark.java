package org.relscope.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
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
import org.relscope.internal.structures.k2.K2Structure;

/** The mean time of a query over all pages of cnr-2000, taken in order or at random. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(2)
public class QueryBenchmark {
    private static final int PAGES = 325_557;

    @Param({"k2", "dk2"})
    public String structure;

    @Param({"ascending", "random"})
    public String order;

    private Structure built;
    private long[] pages;

    @Setup
    public void build() {
        built = WebGraph.build(WebGraph.read(), structure);
        long[] ascending = LongStream.range(0, PAGES).toArray();
        pages = order.equals("random") ? WebGraph.shuffled(ascending) : ascending;
    }

    @Benchmark
    @OperationsPerInvocation(PAGES)
    public void successors(Blackhole sink) {
        IntConsumer found = sink::consume;
        for (long page : pages) {
            built.neighbours(Axis.ROWS, (int) page, found, Probe.NONE);
        }
    }

    /** The depth-first search that traces show, which the tuned scan must beat by 1.5 times to earn its place. */
    @Benchmark
    @OperationsPerInvocation(PAGES)
    public void successorsAsInThePaper(Blackhole sink) {
        IntConsumer found = sink::consume;
        for (long page : pages) {
            ((K2Structure) built).walkLine(Axis.ROWS, (int) page, found, Probe.NONE);
        }
    }
}
