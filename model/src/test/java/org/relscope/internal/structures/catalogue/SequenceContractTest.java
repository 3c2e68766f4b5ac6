package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.internal.testing.PlainScan;

/** The contract for bitmaps and strings: every structure that can hold one, under any parameters, against a plain scan. */
class SequenceContractTest {
    private static final List<SubjectKind> KINDS = List.of(SubjectKind.BITMAP, SubjectKind.STRING);
    private static final List<Operation> QUERIES = Operation.Group.SEQUENCES.operations();

    @Property(seed = "1", tries = 40)
    void everyStructureAnswersAsAPlainScanDoes(@ForAll long seed) {
        forEach(
                Catalogue::holding,
                seed,
                150,
                (instance, random) -> assertAgrees(instance, scanOf(instance), random, 3));
    }

    @Property(seed = "2", tries = 15)
    void soDoThoseOfSequencesOnLongOnes(@ForAll long seed) {
        forEach(
                Catalogue::madeFor,
                seed,
                140_000,
                (instance, random) -> assertAgrees(instance, scanOf(instance), random, 2));
    }

    @Property(seed = "3", tries = 25)
    void updatesMoveTheLaterSymbolsAndLeaveEarlierVersionsAlone(@ForAll long seed) {
        forEach(Catalogue::holding, seed, 24, (original, random) -> {
            PlainScan before = scanOf(original);
            PlainScan scan = scanOf(original);
            Instance instance = original;
            int insertions = random.nextInt(4);
            for (int i = 0; i < 30; i++) {
                Query update = parse(
                        scan.randomQuery(
                                random, random.nextInt(4) <= insertions ? Operation.INSERT_AT : Operation.DELETE_AT),
                        instance);
                Instance.Outcome outcome = instance.run(update);
                assertThat(outcome.answer().text()).isEqualTo(scan.run(update));
                instance = outcome.after();
            }
            assertThat(scanOf(instance).symbols()).isEqualTo(scan.symbols());
            assertAgrees(instance, scan, random, scan.symbols().isEmpty() ? 0 : 2);
            assertAgrees(original, before, random, 1);
        });
    }

    @Property(seed = "4", tries = 25)
    void everyStepIsTrueOfItsSnapshot(@ForAll long seed) {
        forEach(Catalogue::holding, seed, 40, (first, random) -> {
            PlainScan scan = scanOf(first);
            Instance instance = first;
            for (Operation operation : Operation.values()) {
                if (operation.needsSequence()
                        || (operation == Operation.BUILD && first.spec().type().subject() != SubjectKind.RELATION)) {
                    Query query = operation == Operation.BUILD
                            ? Query.of(operation)
                            : parse(scan.randomQuery(random, operation), instance);
                    Instance.Recording recording = instance.record(query, Progress.NONE);
                    if (operation != Operation.BUILD) {
                        assertThat(recording.trace().answer().text())
                                .as("%s on %s", query, instance.spec().title())
                                .isEqualTo(scan.run(query));
                    }
                    recording.trace().frames().forEach(StructureContractTest::assertTrueOfSnapshot);
                    instance = recording.after();
                }
            }
        });
    }

    @Property(seed = "5", tries = 25)
    void aSequenceIsARelationToo(@ForAll long seed) {
        forEach(
                Catalogue::madeFor,
                seed,
                60,
                (instance, random) ->
                        StructureContractTest.assertAgrees(instance, new Naive(instance.relation()), random, 2));
    }

    @Example
    void aStructureSaysWhyItCannotHoldASubject() {
        for (SubjectKind kind : KINDS) {
            for (StructureType type : Catalogue.madeFor(kind)) {
                assertThatThrownBy(() -> Instance.build(Fixtures.sample("k2-10x10"), StructureSpec.of(type)))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(type.id() + " holds a " + kind.noun() + ", and this is a relation");
            }
        }
        assertThatThrownBy(() -> Fixtures.run(Fixtures.instance(Fixtures.sample("k2-10x10"), "k2"), "rank 1 5"))
                .hasMessageEndingWith("This relation is neither");
    }

    private static void forEach(
            Function<SubjectKind, List<StructureType>> types,
            long seed,
            int longest,
            BiConsumer<Instance, Random> check) {
        for (SubjectKind kind : KINDS) {
            for (StructureType type : types.apply(kind)) {
                Random random = new Random(seed);
                check.accept(
                        Fixtures.randomInstance(
                                random, type, Sequences.relationOf(PlainScan.random(random, kind, longest))),
                        random);
            }
        }
    }

    private static PlainScan scanOf(Instance instance) {
        return new PlainScan(Sequences.declaredIn(instance.relation()).orElseThrow());
    }

    private static Query parse(String line, Instance instance) {
        Query query = QueryParser.parse(line, instance.relation());
        assertThat(query).hasToString(line);
        return query;
    }

    private static void assertAgrees(Instance instance, PlainScan scan, Random random, int rounds) {
        for (int round = 0; round < rounds; round++) {
            for (Operation operation : QUERIES) {
                Query query = parse(scan.randomQuery(random, operation), instance);
                String expected = scan.run(query);
                // With a listener and without, as a structure may have a tuned twin of an algorithm for the latter.
                for (Probe probe : List.<Probe>of(Probe.NONE, (cost, wording) -> {})) {
                    assertThat(instance.run(query, probe, Progress.NONE)
                                    .answer()
                                    .text())
                            .as("%s on %s", query, instance.spec().title())
                            .isEqualTo(expected);
                }
            }
        }
    }
}
