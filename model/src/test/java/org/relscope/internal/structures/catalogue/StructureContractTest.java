package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relscope.internal.testing.Fixtures.randomInstance;
import static org.relscope.internal.testing.Fixtures.randomQuery;
import static org.relscope.internal.testing.Fixtures.randomRelation;
import static org.relscope.internal.testing.Fixtures.randomUpdate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relscope.internal.algebra.combine.Calculation;
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.algebra.combine.Multiplication;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Snapshot;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.ResultLimit;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.structure.StructureType;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.core.trace.ParallelTrace;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The one contract: every structure of the catalogue, under any parameters, against a naive relation. */
class StructureContractTest {
    private static final List<Operation> QUERIES = Operation.ofRelations().stream()
            .filter(operation -> !operation.isUpdate() && operation != Operation.LOCATE && operation != Operation.BUILD)
            .toList();

    @Property(seed = "1")
    void answersEveryQueryAsTheNaiveRelationDoes(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Instance instance = randomInstance(random, type, randomRelation(random, 70));
            assertAgrees(instance, new Naive(instance.relation()), random, 6);
        }
    }

    @Property(seed = "2", tries = 60)
    void takesEveryUpdateAndLeavesEarlierVersionsAlone(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Instance original = randomInstance(random, type, randomRelation(random, 18));
            Naive naive = new Naive(original.relation());
            Instance instance = original;
            for (int i = 0; i < 60; i++) {
                Query update = randomUpdate(random, instance.relation());
                Instance.Outcome outcome = instance.run(update);
                assertThat(outcome.answer().text())
                        .as("%s on %s", update, instance.spec().title())
                        .isEqualTo(naive.run(update));
                instance = outcome.after();
            }
            assertThat(Fixtures.pairs(instance.relation())).isEqualTo(Fixtures.pairs(naive.relation()));
            assertAgrees(instance, naive, random, 2);
            assertAgrees(original, new Naive(original.relation()), random, 1);
        }
    }

    @Property(seed = "3", tries = 40)
    void tracesGiveTheSameAnswerAndEveryStepIsTrueOfItsSnapshot(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Instance instance = randomInstance(random, type, randomRelation(random, 12));
            for (Operation operation : Operation.ofRelations()) {
                if (operation == Operation.LOCATE && leaves(instance).length() == 0) {
                    continue;
                }
                Query query = randomQuery(
                        random,
                        operation,
                        instance.relation().rows(),
                        instance.relation().columns());
                Instance.Recording recording = instance.record(query, Progress.NONE);
                assertThat(recording.trace().answer().text())
                        .isEqualTo(instance.run(query).answer().text());
                Snapshot checked = null;
                for (Frame frame : recording.trace().frames()) {
                    assertTrueOfSnapshot(frame);
                    // A tree under construction has all its pairs only at the end.
                    boolean isWhole =
                            operation != Operation.BUILD || frame.step().action() instanceof Action.Finish;
                    if (isWhole && !frame.structure().equals(checked)) {
                        checked = frame.structure();
                        assertThat(pairsOfTree(checked.tree(), frame.relation()))
                                .as("%s at %s", query, frame.step().brief())
                                .isEqualTo(Fixtures.pairs(frame.relation()));
                    }
                }
                instance = recording.after();
            }
        }
    }

    @Property(seed = "4", tries = 40)
    void nodesAndArrayEntriesLeadToEachOther(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Instance instance = randomInstance(random, type, randomRelation(random, 20));
            TreeShape tree = instance.structure().tree();
            Layout layout = instance.structure().layout();
            for (StoredArray array : layout.arrays()) {
                assertThat(array.segments().stream().mapToLong(Segment::length).sum())
                        .isEqualTo(array.length());
                for (long index = 0; index < array.length(); index += 1 + random.nextInt(9)) {
                    Position position = new Position(array.name(), index);
                    tree.nodeAt(position).ifPresent(node -> {
                        assertThat(tree.nearest(node.id())).isEqualTo(node);
                        assertThat(tree.describe(node)).isNotEmpty();
                    });
                    Position named = layout.named(position);
                    assertThat(layout.stored(named.span())).isEqualTo(position.span());
                    assertThat(layout.array(named.array()).orElseThrow().get(named.index()))
                            .isEqualTo(array.get(index));
                    tree.cellsOf(named)
                            .filter(cells -> cells.width() == 1)
                            .ifPresent(cells -> assertThat(tree.spansOver(cells))
                                    .anyMatch(span -> span.contains(named) || array.get(position.index()) == 0));
                }
            }
            StoredArray leaves = leaves(instance);
            for (long index = 0; index < leaves.length(); index += 1 + random.nextInt(5)) {
                long at = index;
                Optional<Region> cell = instance.structure().locate(index, Probe.NONE);
                assertThat(cell.filter(found ->
                                        instance.relation().contains((int) found.firstRow(), (int) found.firstColumn()))
                                .isPresent())
                        .matches(isPair -> tree.isFlat() || isPair == (leaves.get(at) == 1));
                Position position = new Position(leaves.name(), index);
                cell.ifPresent(found -> assertThat(tree.cellsOf(position)
                                .orElseGet(() ->
                                        tree.nodeAt(position).orElseThrow().region()))
                        .matches(cells -> cells.contains(found)));
            }
        }
    }

    @Property(seed = "5", tries = 60)
    void setOperationsGiveTheArraysOfTheNaiveResult(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Relation first = randomRelation(random, 34);
            Operands operands = Operands.of(
                    first, random.nextBoolean() ? randomRelation(random, 34) : Fixtures.withRepeats(random, first));
            StructureSpec spec = randomInstance(random, type, operands.first()).spec();
            Combination combination = new Combination(operands, spec, Progress.NONE);
            for (SetOperation operation : SetOperation.values()) {
                Map<String, String> expected = Fixtures.arrays(
                        spec.build(Naive.combine(operation, operands.first(), operands.second()), Progress.NONE));
                for (Combiner method : Combination.methodsOf(type)) {
                    assertThat(Fixtures.arrays(combination.run(operation, method, JointProbe.NONE, Progress.NONE)))
                            .as("%s by %s on %s", operation, method.name(), spec.title())
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Property(seed = "6", tries = 25)
    void aSetOperationsStepsEndWithItsResult(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Operands operands = Operands.of(randomRelation(random, 11), randomRelation(random, 11));
            StructureSpec spec = randomInstance(random, type, operands.first()).spec();
            for (Combiner method : type.repertoire().combiners()) {
                SetOperation operation = List.of(SetOperation.values()).get(random.nextInt(4));
                ParallelTrace trace = Calculation.valueOf(operation.name())
                        .record(operands, spec, new Calculation.Method(method.name(), method.summary()), Progress.NONE);
                String expected = Fixtures.pairs(Naive.combine(operation, operands.first(), operands.second()));
                List<Frame> frames = trace.played().frames();
                Frame lastStep = frames.get(frames.size() - 2);
                assertThat(Fixtures.pairs(trace.played().last().relation())).isEqualTo(expected);
                assertThat(Fixtures.pairs(lastStep.relation())).isEqualTo(expected);
                for (StoredArray array : lastStep.structure().layout().arrays()) {
                    assertThat(Fixtures.bits(frames.get(frames.size() - 1).structure(), array.name()))
                            .matches(whole -> array.name().equals("start")
                                    || whole.equals(Fixtures.bits(lastStep.structure(), array.name())));
                }
                assertTheThreeTracesFit(trace);
            }
        }
    }

    @Property(seed = "21", tries = 60)
    void productsAndClosuresAreTheNaiveOnesWhateverTheSides(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Relation first = randomRelation(random, 40);
            Relation second = random.nextInt(4) == 0 ? first : randomRelation(random, 40);
            StructureSpec spec = randomInstance(random, type, first).spec();
            Calculation.Method method = Calculation.PRODUCT.method(type, Optional.empty());
            Function<Operands, Multiplication> ready =
                    operands -> new Multiplication(operands, spec, method, ResultLimit.ofThisHeap(), Progress.NONE);
            Map.of(
                            ready.apply(Operands.ofProduct(first, second)).product(JointProbe.NONE, Progress.NONE),
                                    Naive.product(first, second),
                            ready.apply(Operands.ofClosure(first)).closure(round -> {}, Progress.NONE),
                                    Naive.closure(first))
                    .forEach((result, expected) -> {
                        assertThat(Fixtures.pairs(result.pairs()))
                                .as(spec.title())
                                .isEqualTo(Fixtures.pairs(expected));
                        result.structure()
                                .ifPresent(tree -> assertThat(Fixtures.arrays(tree))
                                        .as(spec.title())
                                        .isEqualTo(Fixtures.arrays(spec.build(expected, Progress.NONE))));
                    });
        }
    }

    @Property(seed = "22", tries = 20)
    void theStepsOfAProductOrAClosureEndWithItsResult(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            Relation first = randomRelation(random, 11);
            Relation second = randomRelation(random, 11);
            StructureSpec spec = randomInstance(random, type, first).spec();
            Map.of(Calculation.PRODUCT, Naive.product(first, second), Calculation.CLOSURE, Naive.closure(first))
                    .forEach((calculation, expected) -> {
                        ParallelTrace trace = calculation.record(
                                calculation.operands(first, () -> second),
                                spec,
                                calculation.method(type, Optional.empty()),
                                Progress.NONE);
                        List<Frame> frames = trace.played().frames();
                        assertThat(Fixtures.pairs(trace.played().last().relation()))
                                .isEqualTo(Fixtures.pairs(expected));
                        if (trace.hasSteps()) {
                            assertThat(Fixtures.pairs(
                                            frames.get(frames.size() - 2).relation()))
                                    .isEqualTo(Fixtures.pairs(expected));
                        }
                        assertTheThreeTracesFit(trace);
                    });
        }
    }

    @Example
    void holdsTheAwkwardShapes() {
        List<Relation> shapes = List.of(
                Fixtures.grid("0"),
                Fixtures.grid("1"),
                Fixtures.grid("1011001"),
                Fixtures.grid("1", "0", "1"),
                Relation.empty(9, 9),
                Fixtures.grid("1111", "1111", "1111", "1111"),
                Fixtures.grid("111", "111", "111"),
                Fixtures.grid("00000", "01010", "00000", "01000", "00000"));
        for (StructureType type : Catalogue.ofRelations()) {
            for (Relation shape : shapes) {
                assertAgrees(Instance.build(shape, StructureSpec.of(type)), new Naive(shape), new Random(5), 10);
            }
        }
    }

    @Example
    void holdsTwoBillionRowsAndColumnsOrSaysWhatThatNeeds() {
        Relation huge = Relation.builder().add(1_999_999_999, 7).build(2_000_000_000, 2_000_000_000);
        for (StructureType type : Catalogue.ofRelations()) {
            try {
                assertAgrees(Instance.build(huge, StructureSpec.of(type)), new Naive(huge), new Random(7), 1);
            } catch (InputException tooLarge) {
                assertThat(tooLarge).hasMessageMatching("as .* cells needs at least [0-9,]+ MB.*");
            }
        }
    }

    @Example
    void holdsALevelWhoseSideIsBeyondAnInt() {
        Relation wide = Relation.builder()
                .add(0, 1_100_000_000)
                .add(1_000_000_000, 200_000_000)
                .build(2_000_000_000, 2_000_000_000);
        Relation billion =
                Relation.builder().add(0, 999_999_999).add(500_000_000, 1).build(1_000_000_000, 1_000_000_000);
        for (String type : List.of("k2", "k2ones", "dk2")) {
            assertThat(Fixtures.run(Fixtures.instance(wide, type + " k=4,12"), "cell 0 1100000000")
                            .answer()
                            .text())
                    .isEqualTo("true");
            assertThat(Fixtures.run(Fixtures.instance(billion, type + " k=2,16"), "successors 0")
                            .answer()
                            .text())
                    .isEqualTo("999999999");
        }
    }

    @Property(seed = "23", tries = 40)
    void holdsSidesUpToTheLimitUnderAnyParameters(@ForAll long seed) {
        for (StructureType type : Catalogue.ofRelations()) {
            Random random = new Random(seed);
            HugeRelations shapes = new HugeRelations(random, type);
            Relation first = shapes.next();
            Instance instance = randomInstance(random, type, first, parameter -> random.nextBoolean() ? 15 : 512);
            Naive naive = new Naive(first);
            assertAgrees(instance, naive, random, 1);
            for (int i = 0; i < 12; i++) {
                Query query = shapes.query();
                Instance.Recording recording = instance.record(query, Progress.NONE);
                String expected = naive.run(query);
                assertThat(List.of(
                                recording.trace().answer().text(),
                                instance.run(query).answer().text()))
                        .as("%s on %s", query, instance.spec().title())
                        .containsOnly(expected);
                instance = recording.after();
            }
            assertAgrees(instance, naive, random, 0);
            Relation second = shapes.next();
            SetOperation operation = List.of(SetOperation.values()).get(random.nextInt(4));
            Map<Calculation, Relation> results = Map.of(
                    Calculation.valueOf(operation.name()),
                    Naive.combine(operation, first, second),
                    Calculation.PRODUCT,
                    Naive.product(first, second));
            StructureSpec spec = instance.spec();
            results.forEach((calculation, expected) -> {
                if (calculation != Calculation.PRODUCT
                        || type.repertoire().multiplier().isPresent()) {
                    Calculation.Method method = calculation.method(type, Optional.empty());
                    Relation result = calculation.compute(
                            calculation.operands(first, () -> second), spec, method, Optional.empty(), Progress.NONE);
                    assertThat(Fixtures.pairs(result))
                            .as("%s on %s", calculation, spec.title())
                            .isEqualTo(Fixtures.pairs(expected));
                }
            });
        }
    }

    @Example
    void refusesAnUpdateOutsideTheMatrix() {
        for (StructureType type : Catalogue.ofRelations()) {
            Instance instance = Instance.build(Fixtures.sample("k2-10x10"), StructureSpec.of(type));
            assertThatThrownBy(() -> instance.run(Query.of(Operation.INSERT, 10, 0)))
                    .isInstanceOf(InputException.class)
                    .hasMessage("row 10 is outside the matrix, whose rows are 0 to 9");
            assertAgrees(instance, new Naive(Fixtures.sample("k2-10x10")), new Random(6), 1);
        }
    }

    private static StoredArray leaves(Instance instance) {
        return instance.structure()
                .layout()
                .array(instance.structure().leafArray())
                .orElseThrow();
    }

    static void assertAgrees(Instance instance, Naive naive, Random random, int rounds) {
        List<Query> queries =
                new ArrayList<>(List.of(Query.range(instance.relation().bounds())));
        for (int i = 0; i < rounds; i++) {
            QUERIES.forEach(operation -> queries.add(randomQuery(random, operation, naive.rows(), naive.columns())));
        }
        for (Query query : queries) {
            // With a listener and without, as a structure may have a tuned twin of an algorithm for the latter.
            for (Probe probe : List.<Probe>of(Probe.NONE, (cost, wording) -> {})) {
                assertThat(instance.run(query, probe, Progress.NONE).answer().text())
                        .as("%s on %s", query, instance.spec().title())
                        .isEqualTo(naive.run(query));
            }
        }
    }

    static void assertTrueOfSnapshot(Frame frame) {
        Action action = frame.step().action();
        assertThat(frame.step().caption()).endsWith(".").doesNotContain("null");
        if (action instanceof Action.Read read) {
            assertThat(arrayOf(frame, read.position()).get(read.position().index()))
                    .isEqualTo(read.value());
        } else if (action instanceof Action.Flip flip) {
            assertThat(arrayOf(frame, flip.position()).get(flip.position().index()))
                    .isEqualTo(flip.value() ? 1 : 0);
        } else if (action instanceof Action.Counting counting) {
            StoredArray array = arrayOf(frame, counting.position());
            long count = LongStream.rangeClosed(0, counting.position().index())
                    .filter(index -> counting.sought().contains(array.get(index)))
                    .count();
            assertThat(counting.count())
                    .isEqualTo(count)
                    .isEqualTo(counting.lookup().get().total());
        }
    }

    private static StoredArray arrayOf(Frame frame, Position position) {
        return frame.structure().layout().array(position.array()).orElseThrow();
    }

    private static String pairsOfTree(TreeShape tree, Relation size) {
        Relation.Builder pairs = Relation.builder();
        Deque<TreeNode> waiting = new ArrayDeque<>(List.of(tree.root()));
        while (!waiting.isEmpty()) {
            TreeNode node = waiting.pop();
            waiting.addAll(tree.children(node));
            tree.link(node)
                    .map(Link::source)
                    .ifPresent(source -> size.forEachIn(
                            source,
                            (row, column) -> pairs.add(
                                    (int) (row
                                            - source.firstRow()
                                            + node.region().firstRow()),
                                    (int) (column
                                            - source.firstColumn()
                                            + node.region().firstColumn()))));
            tree.entries(node)
                    .filter(entries -> node.kind() == TreeNode.Kind.LISTED)
                    .ifPresent(entries -> {
                        for (long entry = 0; entry < entries.length(); entry++) {
                            pairs.add((int) entries.rowOf(entry).orElseThrow(), (int) entries.columnOf(entry));
                        }
                    });
            for (long row = node.region().firstRow();
                    node.kind() == TreeNode.Kind.FULL && row <= node.region().lastRow();
                    row++) {
                for (long column = node.region().firstColumn();
                        column <= node.region().lastColumn();
                        column++) {
                    pairs.add((int) row, (int) column);
                }
            }
        }
        return Fixtures.pairs(pairs.build(size.rows(), size.columns()));
    }

    /** They have one length, and every step points at entries that its arrays have. */
    private static void assertTheThreeTracesFit(ParallelTrace trace) {
        for (Trace each : trace.sides()) {
            assertThat(each.frames())
                    .hasSameSizeAs(trace.played().frames())
                    .allSatisfy(frame -> frame.step()
                            .action()
                            .subject()
                            .ifPresent(span -> assertThat(frame.structure()
                                            .layout()
                                            .holds(new Position(span.array(), span.end() - 1)))
                                    .isTrue()));
        }
    }
}
