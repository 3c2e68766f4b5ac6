package org.relscope.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relscope.internal.algebra.generate.Variations;
import org.relscope.internal.core.structure.Multiplier;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.library.CompactRelation;
import org.relscope.relation.Relation;

/** The square of the first 80,000 pages of cnr-2000, from k²-tree to k²-tree and from sorted lists to sorted lists. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class ProductBenchmark {
    private static final int PAGES = 80_000;

    private Multiplier multiplier;
    private Multiplier.Task task;
    private int[][] lists;

    @Setup
    public void build() {
        Relation graph = Variations.firstNodes(WebGraph.read(), PAGES);
        StructureSpec spec = Catalogue.spec("k2");
        multiplier = spec.type().repertoire().multiplier().orElseThrow();
        task = new Multiplier.Task(
                spec.build(graph, Progress.NONE),
                spec.build(graph, Progress.NONE),
                spec,
                graph,
                ResultLimit.ofThisHeap());
        CompactRelation rows = CompactRelation.of(graph, "lists");
        lists = IntStream.range(0, PAGES).mapToObj(rows::successors).toArray(int[][]::new);
    }

    @Benchmark
    public Structure trees() {
        return multiplier.multiply(task, JointProbe.NONE, Progress.NONE);
    }

    /** Gustavson's product, with a mark for each column and a sort of each row. */
    @Benchmark
    public int[][] sortedLists() {
        int[][] square = new int[PAGES][];
        int[] lastRow = new int[PAGES];
        int[] found = new int[PAGES];
        Arrays.fill(lastRow, -1);
        for (int row = 0; row < PAGES; row++) {
            int size = 0;
            for (int middle : lists[row]) {
                for (int column : lists[middle]) {
                    if (lastRow[column] != row) {
                        lastRow[column] = row;
                        found[size++] = column;
                    }
                }
            }
            square[row] = Arrays.copyOf(found, size);
            Arrays.sort(square[row]);
        }
        return square;
    }
}
