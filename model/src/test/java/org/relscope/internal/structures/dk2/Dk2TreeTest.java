package org.relscope.internal.structures.dk2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relscope.internal.testing.Fixtures.bits;
import static org.relscope.internal.testing.Fixtures.instance;
import static org.relscope.internal.testing.Fixtures.run;
import static org.relscope.internal.testing.Fixtures.sample;
import static org.relscope.internal.testing.Fixtures.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.structures.dk2.counted.Block;
import org.relscope.internal.structures.dk2.counted.Branch;
import org.relscope.internal.structures.dk2.counted.CountedTree;
import org.relscope.internal.structures.dk2.counted.Geometry;
import org.relscope.internal.structures.dk2.counted.Node;
import org.relscope.internal.structures.dk2.groups.BitGroups;
import org.relscope.internal.structures.dk2.groups.CodedGroups;
import org.relscope.internal.structures.dk2.groups.Groups;
import org.relscope.internal.structures.dk2.groups.Optimum;
import org.relscope.internal.structures.dk2.groups.PagedInts;
import org.relscope.internal.structures.dk2.groups.Vocabulary;
import org.relscope.internal.structures.k2.K2Builder;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.LeafCensus;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class Dk2TreeTest {
    private static final String T = "1110110110100100011010010101001010101100";
    private static final String L = "00110011001000100001001001000010100000101010";

    @Example
    void insertsAndDeletesAsInThePaper() {
        Instance inserted =
                run(instance(sample("k2-10x10"), "dk2"), "insert 9 2").after();
        assertThat(bits(inserted.structure(), "T")).isEqualTo("11101101101011000110100101010010101001001100");
        assertThat(bits(inserted.structure(), "L")).isEqualTo("001100110010001000010010010000101000001000101010");

        Instance restored = run(inserted, "delete 9 2").after();
        assertThat(bits(restored.structure(), "T")).isEqualTo(T);
        assertThat(bits(restored.structure(), "L")).isEqualTo(L);
    }

    @Example
    void eachStepOfAnInsertionKeepsTheArraysAsTheyWere() {
        List<Frame> changes = trace(instance(sample("k2-10x10"), "dk2"), "insert 9 2").frames().stream()
                .filter(frame -> Set.of("start", "flip", "insert")
                        .contains(frame.step().action().kind()))
                .toList();

        assertThat(changes)
                .extracting(frame -> frame.step().brief())
                .containsExactly(
                        "start at the root",
                        "T[12] ← 1",
                        "insert T[36..39]",
                        "T[37] ← 1",
                        "insert L[36..39]",
                        "L[38] ← 1");
        assertThat(changes)
                .extracting(frame -> bits(frame.structure(), "T").substring(36))
                .containsExactly("1100", "1100", "00001100", "01001100", "01001100", "01001100");
        assertThat(changes).extracting(frame -> frame.relation().pairs()).containsExactly(14L, 14L, 14L, 14L, 14L, 15L);
    }

    @Example
    void aFewEditsOfASmallMatrixExpandSplitAndMergeBlocks() {
        Instance instance = instance(sample("k2-10x10"), "dk2");
        Set<String> kinds = new HashSet<>();
        for (String update : List.of(
                "insert 9 2",
                "insert 8 0",
                "delete 8 0",
                "delete 9 2",
                "remove-row 9",
                "remove-row 8",
                "remove-row 1")) {
            trace(instance, update)
                    .frames()
                    .forEach(frame -> kinds.add(frame.step().action().kind()));
            instance = run(instance, update).after();
        }
        assertThat(kinds).contains("seek", "recount", "expand", "split", "shrink", "merge", "remove");
    }

    @Example
    void growsByANewRoot() {
        Instance grown =
                run(instance(Fixtures.grid("01", "00"), "dk2"), "add-row").after();
        assertThat(bits(grown.structure(), "T")).isEqualTo("1000");
        assertThat(bits(grown.structure(), "L")).isEqualTo("0100");
    }

    @Example
    void anEmptyMatrixGrowsWithoutAOneInFront() {
        for (int side : new int[] {2, 4}) {
            Instance grown = run(instance(Relation.empty(side, side), "dk2"), "add-column")
                    .after();
            assertThat(bits(grown.structure(), "T")).isEqualTo("0000");
            assertThat(bits(grown.structure(), "L")).isEmpty();
        }
    }

    @Example
    void anEditSharesAllButOnePathWithTheVersionBefore() {
        Dk2Tree before =
                (Dk2Tree) instance(sample("java-base"), "dk2 block=64 fanout=8").structure();
        Dk2Tree after = before.fork();
        after.set(0, 1, !sample("java-base").contains(0, 1), Probe.NONE);

        Set<Node> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(after.leaves().tree().root(), fresh::add);
        assertThat(fresh.size()).isGreaterThan(1000);
        collect(before.leaves().tree().root(), fresh::remove);
        assertThat(fresh).hasSize(after.leaves().tree().depth() + 1);
    }

    @Example
    void rebuildsTheVocabularyOnScheduleOrWhenItIsWasteful() {
        assertThat(rebuildsWhileFilling("dk2 leaf=2 waste=0")).isEmpty();
        assertThat(rebuildsWhileFilling("dk2 leaf=2 waste=0 every=10")).containsExactly(10, 20, 30);
        assertThat(rebuildsWhileFilling("dk2 leaf=2 waste=1")).isNotEmpty();
    }

    private static List<Integer> rebuildsWhileFilling(String spec) {
        Instance instance = instance(sample("random"), spec);
        List<Integer> rebuilds = new ArrayList<>();
        for (int done = 0, cell = 0; done < 35; cell++) {
            Instance.Recording recording =
                    instance.record(Query.of(Operation.INSERT, cell % 2, cell / 2), Progress.NONE);
            done += (int)
                    (recording.after().relation().pairs() - instance.relation().pairs());
            instance = recording.after();
            if (recording.trace().frames().stream()
                    .anyMatch(frame -> frame.step().brief().equals("rebuild the vocabulary"))) {
                rebuilds.add(done);
            }
        }
        return rebuilds;
    }

    @Example
    void namesTheRangeOfAParameter() {
        assertThatThrownBy(() -> instance(sample("k2-10x10"), "dk2 expansions=16"))
                .hasMessage("expansions must be a whole number from 0 to 15, or auto, not \"16\"");
        assertThatThrownBy(() -> instance(sample("k2-10x10"), "dk2 k=4 block=8"))
                .hasMessageStartingWith("block must be from 16 to 16384 when k is 4");
        assertThatThrownBy(() -> instance(sample("k2-10x10"), "dk2 sample=12"))
                .hasMessageStartingWith("sample must be a power of two from 2 to 16384");
    }

    @Provide
    Arbitrary<String> specs() {
        return Combinators.combine(
                        Arbitraries.of(
                                "k=2 block=4 expansions=0 fanout=3 sample=2",
                                "k=2",
                                "k=3 block=9 fanout=3",
                                "k=4,2 block=16 expansions=3 sample=8",
                                "k=9 block=100 sample=64",
                                "k=2 block=200 sample=128",
                                "k=2 block=100 sample=256",
                                "k=2 block=4096 expansions=3 sample=1024 fanout=32"),
                        Arbitraries.of(
                                "",
                                " leaf=2",
                                " leaf=4 chunk=8",
                                " leaf=3 chunk=4 waste=0 every=7",
                                " leaf=8 waste=1000"))
                .as((blocks, vocabulary) -> "dk2 " + blocks + vocabulary);
    }

    @Property(seed = "7", tries = 140)
    void afterAnyUpdatesItEqualsAStaticTreeBuiltAfresh(@ForAll("specs") String spec, @ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = instance(Fixtures.randomRelation(random, 34), spec);
        for (int i = 1; i <= 240; i++) {
            // The last stretch empties the matrix, which takes the trees through every merge.
            Query update = i <= 200
                    ? Fixtures.randomUpdate(random, instance.relation())
                    : Query.of(Operation.REMOVE_ROW, i % instance.relation().rows());
            instance = instance.run(update).after();
            if (i % 10 == 0) {
                assertSound((Dk2Tree) instance.structure(), instance.relation());
            }
        }
    }

    private static void assertSound(Dk2Tree tree, Relation relation) {
        K2Bitmaps fresh = K2Builder.build(relation, tree.levels().subdivision(), Progress.NONE);
        assertThat(bits(tree, "T")).isEqualTo(text(fresh.tree()));
        assertThat(bits(tree, "L")).isEqualTo(text(fresh.leaves()));
        for (Groups groups : List.of(tree.nodes(), tree.leaves())) {
            CountedTree counted = groups.tree();
            LongPredicate mayStartBlock = groups instanceof CodedGroups coded
                    ? position -> position == 0
                            || counted.get(position - coded.coding().etdc().chunkBits())
                    : BitGroups.groupStarts(tree.levels(), !groups.equals(tree.nodes()));
            assertCounters(counted, counted.root(), 0, 0, mayStartBlock);
        }
        if (tree.leaves() instanceof CodedGroups coded) {
            assertVocabulary(
                    coded, new LeafCensus(fresh.leaves(), coded.coding().cells()));
        }
    }

    /** Counts bit by bit, and returns the bits and the ones below a node. */
    private static long[] assertCounters(
            CountedTree tree, Node node, int depth, long start, LongPredicate mayStartBlock) {
        Geometry geometry = tree.geometry();
        long[] counts = new long[2];
        if (node instanceof Block block) {
            assertThat(depth).isEqualTo(tree.depth());
            assertThat(mayStartBlock.test(start)).isTrue();
            for (int offset = 0; offset < block.length; offset++) {
                if (geometry.marks() != 0 && offset % (1 << geometry.sampleShift()) == 0) {
                    assertThat((long) block.samples[offset >> geometry.sampleShift()])
                            .isEqualTo(counts[1]);
                }
                counts[1] += block.get(offset) ? geometry.marks() >>> offset & 1 : 0;
            }
            boolean oneLongCodeword = geometry.marks() != -1 && counts[1] == 1;
            assertThat(block.length <= block.capacity || oneLongCodeword).isTrue();
            assertThat(block.capacity).isEqualTo(geometry.capacityFor(block.length));
            counts[0] = block.length;
        } else {
            Branch branch = (Branch) node;
            assertThat(branch.children.length).isBetween(depth == 0 ? 1 : geometry.fewestEntries(), geometry.fanout());
            for (int i = 0; i < branch.children.length; i++) {
                long[] below = assertCounters(tree, branch.children[i], depth + 1, start + counts[0], mayStartBlock);
                assertThat(below).containsExactly(branch.bits[i], branch.onesAt(i));
                counts[0] += below[0];
                counts[1] += below[1];
            }
        }
        return counts;
    }

    private static void assertVocabulary(CodedGroups coded, LeafCensus census) {
        Vocabulary vocabulary = coded.vocabulary();
        Map<Long, Long> expected = new HashMap<>();
        long bestBits = 0;
        for (int place = 0; place < census.words().length; place++) {
            expected.put(census.words()[place], census.frequencies()[place]);
            bestBits += census.frequencies()[place] * coded.coding().etdc().length(place);
        }
        Map<Long, Long> actual = IntStream.range(0, vocabulary.size())
                .filter(code -> vocabulary.frequency(code) > 0)
                .boxed()
                .collect(Collectors.toMap(vocabulary::word, code -> (long) vocabulary.frequency(code)));
        assertThat(actual).isEqualTo(expected);
        assertThat(vocabulary.freeCount()).isEqualTo(vocabulary.size() - expected.size());
        if (vocabulary.optimum().isPresent()) {
            assertThat(vocabulary.optimum().get().bits()).isEqualTo(bestBits);
            assertThat(coded.tree().root().bits() * 100)
                    .isLessThanOrEqualTo(bestBits * (100 + coded.coding().wastePercent()));
        }
    }

    private static void collect(Node node, Consumer<Node> action) {
        action.accept(node);
        if (node instanceof Branch branch) {
            branch.childList().forEach(child -> collect(child, action));
        }
    }

    private static String text(BitString bits) {
        return LongStream.range(0, bits.length())
                .mapToObj(position -> bits.get(position) ? "1" : "0")
                .collect(Collectors.joining());
    }

    @Test
    void aConstructionGrowsTheTreeByItsInsertions() {
        Instance instance = Fixtures.instance(Fixtures.sample("k2-10x10"), "dk2");
        List<Frame> frames = Fixtures.trace(instance, "build").frames();
        assertThat(frames)
                .filteredOn(frame -> frame.step().action() instanceof Action.Call call
                        && call.routine().equals("insert"))
                .hasSize(14);
        assertThat(Fixtures.bits(frames.get(0).structure(), "T")).isEqualTo("0000");
        assertThat(Fixtures.arrays(frames.get(frames.size() - 3).structure()))
                .isEqualTo(Fixtures.arrays(instance.structure()));
    }

    @Test
    void findLeafIsACallThatGoesCounterByCounter() {
        Trace trace = Fixtures.trace(Fixtures.instance(Fixtures.sample("k2-10x10"), "dk2"), "cell 9 6");
        assertThat(trace.frames())
                .extracting(frame -> frame.step().brief())
                .containsSubsequence(
                        "T[2] = 1",
                        "findLeaf(Ttree, 13)",
                        "not here: go up",
                        "b = 8: pass it",
                        "b = 8: follow it",
                        "findLeaf(Ttree, 13) → block from 8",
                        "T[13] = 1");
        assertThat(trace.frames().get(trace.lastIndex()).cost().counters())
                .isPositive()
                .isEqualTo(trace.frames().stream()
                        .filter(frame -> frame.step().action() instanceof Action.Counter)
                        .count());
    }

    @Test
    void theVocabularysTablesAreArraysAndItsWasteCountsOnlyAboveTheFloor() {
        Instance floored = Fixtures.instance(Relation.empty(16, 16), "dk2 leaf=2 waste=1 floor=1000");
        Instance eager = Fixtures.instance(Relation.empty(16, 16), "dk2 leaf=2 waste=1");
        for (int cell = 0; cell < 256; cell++) {
            Query insert = Query.of(Operation.INSERT, cell / 16, cell % 16);
            floored = floored.run(insert).after();
            eager = eager.run(insert).after();
        }
        Map<String, String> arrays = Fixtures.arrays(floored.structure());
        assertThat(arrays).containsOnlyKeys("T", "L", "codes", "V", "F", "H", "VP", "VPinv", "Top");
        assertThat(arrays.get("codes").length())
                .isGreaterThan(Fixtures.bits(eager.structure(), "codes").length());
        Layout layout = floored.structure().layout();
        StoredArray places = layout.array("VP").orElseThrow();
        for (int code = 0; code < places.length(); code++) {
            assertThat(layout.array("VPinv").orElseThrow().get(places.get(code)))
                    .isEqualTo(code);
        }
        assertThat(layout.array("Top").orElseThrow().text(0, 65)).isEqualTo("1".repeat(64) + "0");
    }

    @Test
    void aVocabularyTracksTheBestOrderOfVeryFrequentWords() {
        Random random = new Random(3);
        Dk2Tree tree =
                (Dk2Tree) instance(Relation.empty(256, 256), "dk2 leaf=2").structure();
        Relation.Builder pairs = Relation.builder();
        random.ints(25_000, 0, 1 << 16).forEach(cell -> {
            tree.set(cell >> 8, cell & 255, true, Probe.NONE);
            pairs.add(cell >> 8, cell & 255);
        });
        CodedGroups coded = (CodedGroups) tree.leaves();
        Optimum best = coded.vocabulary().optimum().orElseThrow();
        assertThat(coded.vocabulary().frequency(best.code(3))).isGreaterThan(Optimum.STORED_FREQUENCIES);
        assertSound(tree, pairs.build(256, 256));
    }

    @Test
    void aRebuildDropsTheCodesThatAreNoLongerUsed() {
        Random random = new Random(3);
        Dk2Tree tree = (Dk2Tree)
                instance(Relation.empty(128, 128), "dk2 leaf=4 floor=0").structure();
        List<Integer> cells = IntStream.range(0, 1 << 14).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(cells, random);
        int most = 0;
        for (int cell : cells) {
            tree.set(cell >> 7, cell & 127, true, Probe.NONE);
            most = Math.max(most, ((CodedGroups) tree.leaves()).vocabulary().size());
        }
        assertThat(most).isGreaterThan(3 * PagedInts.PAGE_SIZE);
        assertThat(((CodedGroups) tree.leaves()).vocabulary().freeCount()).isLessThan(PagedInts.PAGE_SIZE);
    }
}
