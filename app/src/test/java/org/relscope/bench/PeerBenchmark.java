package org.relscope.bench;

import it.unimi.dsi.io.OutputBitStream;
import it.unimi.dsi.sux4j.bits.Rank9;
import it.unimi.dsi.webgraph.BVGraph;
import it.unimi.dsi.webgraph.LazyIntIterator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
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
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.Probe;

/** On cnr-2000: the k²-tree against WebGraph's random access, and rank on its T against Sux4J's Rank9. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PeerBenchmark.PAGES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class PeerBenchmark {
    static final int PAGES = 325_557;

    private Structure tree;
    private BVGraph webGraph;
    private BitVector ours;
    private Rank9 rank9;
    private long[] positions;

    @Setup
    public void build() throws IOException {
        tree = WebGraph.build(WebGraph.read(), "k2");
        // Random access needs offsets, which the published files lack, so they are written beside a copy.
        Path folder = Files.createTempDirectory("relscope");
        String copy = folder.resolve("cnr").toString();
        for (String extension : List.of(".graph", ".properties")) {
            Files.copy(WebGraph.file().resolveSibling("cnr-2000" + extension), Path.of(copy + extension));
        }
        try (OutputBitStream offsets = new OutputBitStream(copy + ".offsets")) {
            BVGraph.loadOffline(copy).writeOffsets(offsets, null);
        }
        webGraph = BVGraph.load(copy);
        for (String extension : List.of(".graph", ".offsets", ".properties")) {
            Files.delete(Path.of(copy + extension));
        }
        Files.delete(folder);
        StoredArray nodes = tree.layout().array("T").orElseThrow();
        BitString.Builder bits = new BitString.Builder();
        LongStream.range(0, nodes.length()).forEach(index -> bits.add(nodes.get(index), 1));
        ours = new BitVector(bits.build());
        long[] words = new long[Bits.wordsFor(nodes.length())];
        ours.bits().copyTo(0, words, nodes.length());
        rank9 = new Rank9(words, nodes.length());
        positions = new Random(1).longs(PAGES, 0, nodes.length()).toArray();
    }

    @Benchmark
    public void successors(Blackhole sink) {
        lines(Axis.ROWS, sink::consume);
    }

    @Benchmark
    public void predecessors(Blackhole sink) {
        lines(Axis.COLUMNS, sink::consume);
    }

    private void lines(Axis axis, IntConsumer found) {
        for (int page = 0; page < PAGES; page++) {
            tree.neighbours(axis, page, found, Probe.NONE);
        }
    }

    @Benchmark
    public void successorsInWebGraph(Blackhole sink) {
        for (int page = 0; page < PAGES; page++) {
            LazyIntIterator successors = webGraph.successors(page);
            for (int next = successors.nextInt(); next >= 0; next = successors.nextInt()) {
                sink.consume(next);
            }
        }
    }

    @Benchmark
    public long rank() {
        long sum = 0;
        for (long position : positions) {
            sum += ours.rank1(position);
        }
        return sum;
    }

    @Benchmark
    public long rankInSux4j() {
        long sum = 0;
        for (long position : positions) {
            sum += rank9.rank(position);
        }
        return sum;
    }
}
