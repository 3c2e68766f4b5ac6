package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.library.CompactRelation;
import org.relscope.relation.Relation;

/** A structure is immutable, so any number of queries may be under way on it at once. */
class SharedReadingTest {
    private static final int THREADS = 8;
    private static final int SIDE = 48;
    private static final Relation RELATION = Fixtures.withRepeats(new Random(1), Fixtures.uniform(SIDE, 500, 1));

    static Stream<String> structures() {
        return Stream.concat(
                CompactRelation.structures().stream(),
                Stream.of(
                        "k2 k=4,2 leaf=4",
                        "dk2 leaf=2",
                        "dk2 k=3 leaf=3 every=2",
                        "bt2d teach=on",
                        "brwt bitmaps=rrr"));
    }

    @ParameterizedTest
    @MethodSource("structures")
    void eightThreadsAgreeWithTheNaiveRelation(String structure) throws Exception {
        // After an update, a static structure is built by whichever thread asks first.
        CompactRelation shared = CompactRelation.of(RELATION, structure).with(0, 0, !RELATION.contains(0, 0));
        Naive naive = new Naive(shared.relation());
        Random random = new Random(2);
        List<Query> queries = Stream.concat(
                        Operation.ofRelations().stream()
                                .filter(operation -> operation.word().contains("_")),
                        Collections.nCopies(60, List.of(Operation.CELL, Operation.SUCCESSORS, Operation.PREDECESSORS))
                                .stream()
                                .flatMap(List::stream))
                .map(operation -> Fixtures.randomQuery(random, operation, SIDE, SIDE))
                .toList();
        List<String> expected = queries.stream().map(naive::run).toList();
        List<String> steps = shared.steps("successors 5");
        together(own -> {
            for (int i : own.ints(300, 0, queries.size()).toArray()) {
                assertThat(shared.answer(queries.get(i).toString())).isEqualTo(expected.get(i));
            }
            assertThat(shared.steps("successors 5")).isEqualTo(steps);
        });
    }

    @ParameterizedTest
    @MethodSource("structures")
    void eightThreadsEditOneRelationEachInItsOwnWay(String structure) throws Exception {
        CompactRelation shared = CompactRelation.of(RELATION, structure);
        together(own -> {
            CompactRelation edited = shared;
            for (int i = 0; i < 12; i++) {
                int row = own.nextInt(SIDE);
                edited = (i % 4 == 0 ? shared : edited).with(row, own.nextInt(SIDE), own.nextBoolean());
                assertThat(shared.successors(row)).isEqualTo(line(RELATION, Axis.ROWS, row));
                if (i % 4 == 3) {
                    assertThat(edited.successors(row)).isEqualTo(line(edited.relation(), Axis.ROWS, row));
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("structures")
    void aQueryMayStartInsideAnothersCallback(String name) {
        Structure structure = Fixtures.instance(RELATION, name).structure();
        for (Axis axis : Axis.values()) {
            IntStream.Builder outer = IntStream.builder();
            structure.neighbours(
                    axis,
                    7,
                    found -> {
                        outer.add(found);
                        IntStream.Builder inner = IntStream.builder();
                        structure.neighbours(axis, found, inner, Probe.NONE);
                        assertThat(inner.build().sorted().toArray()).isEqualTo(line(RELATION, axis, found));
                    },
                    Probe.NONE);
            assertThat(outer.build().sorted().toArray()).isNotEmpty().isEqualTo(line(RELATION, axis, 7));
        }
    }

    private static int[] line(Relation relation, Axis axis, int index) {
        return IntStream.range(0, SIDE)
                .filter(other -> axis == Axis.ROWS ? relation.contains(index, other) : relation.contains(other, index))
                .toArray();
    }

    private static void together(Consumer<Random> work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (int seed = 0; seed < THREADS; seed++) {
            Random own = new Random(seed);
            jobs.add(() -> {
                start.await();
                work.accept(own);
                return true;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(THREADS, job -> {
            // A race can end in an endless loop, which must fail the test and not hang the build.
            Thread thread = new Thread(job);
            thread.setDaemon(true);
            return thread;
        });
        try {
            for (Future<Boolean> job : threads.invokeAll(jobs, 1, TimeUnit.MINUTES)) {
                assertThat(job.get()).isTrue();
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
