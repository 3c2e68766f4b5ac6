package org.relscope.internal.structures.blocktree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relscope.internal.testing.Fixtures.bits;
import static org.relscope.internal.testing.Fixtures.instance;
import static org.relscope.internal.testing.Fixtures.pairs;
import static org.relscope.internal.testing.Fixtures.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.files.samples.Sample;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.Naive;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class BlockTreeTest {
    @Property(seed = "1", tries = 300)
    void aSeparateDecoderRecoversTheMatrixFromThePrintedArrays(@ForAll long seed) {
        Random random = new Random(seed);
        Relation relation = Fixtures.withRepeats(random, Fixtures.randomRelation(random, 64));
        int k = 2 + random.nextInt(3) / 2;
        String settings = " k=" + k + " teach=" + (random.nextBoolean() ? "on" : "off") + " fingerprint="
                + (random.nextBoolean() ? 64 : 1 + random.nextInt(4));
        Instance instance = instance(relation, "bt2d" + settings);
        assertThat(pairs(new Decoder(instance.structure().layout(), k).decode(relation.rows(), relation.columns())))
                .isEqualTo(pairs(relation));
        Query all = Query.range(relation.bounds());
        assertThat(instance.run(all).answer().text()).isEqualTo(new Naive(relation).run(all));
    }

    @Property(seed = "2")
    void everyPointerIsCheaperThanItsSubtree(@ForAll long seed) {
        Random random = new Random(seed);
        Relation relation = Fixtures.withRepeats(random, Fixtures.randomRelation(random, 64));
        TreeShape tree = instance(relation, "bt2d fingerprint=2").structure().tree();
        tree.forEachCopy(block -> assertThat(tree.describe(tree.nearest(new NodeId(Integer.MAX_VALUE, block)))
                        .get(0))
                .matches(fact -> fact.name().equals("Saves") && !fact.value().startsWith("0 ")));
    }

    @Example
    void theTeachingSampleHasPointersWithBothOffsets() {
        Structure structure =
                instance(sample("copies"), Sample.named("copies").structure()).structure();
        assertThat(bits(structure, "T")).isEqualTo("111111110000000000000101001001001000");
        assertThat(bits(structure, "N")).isEqualTo("00011000001000000000000");
        assertThat(Decoder.values(structure.layout(), "P2")).containsExactly(7, 8, 14);
        assertThat(Decoder.values(structure.layout(), "O2")).containsExactly(2, 1, 2, 1, 2, 1);
    }

    @Example
    void aQueryThatMeetsAPointerRanksJumpsClimbsAndDescends() {
        Trace trace = Fixtures.trace(instance(sample("copies"), "bt2d smallest=4 teach=on"), "cell 13 10");
        assertThat(trace.frames().stream().map(frame -> frame.step().brief()))
                .containsSubsequence(
                        "T[18] = 0",
                        "rank₀(T, 18) = 11",
                        "N[10] = 1",
                        "rank₁(N, 10) = 3",
                        "P2[2] = 14",
                        "jump to T[4] ⟨2, 1⟩",
                        "select₁(T, 1) = 0",
                        "T[5] = 1",
                        "L[8] = 1");
        assertThat(trace.frames().get(trace.lastIndex() - 1).step().detour())
                .isEqualTo(new Detour(Region.cell(13, 10), Region.cell(2, 4)));
    }

    @Example
    void theConstructionStepsFromTheK2TreeAndShowsCollisions() {
        Trace trace = Fixtures.trace(instance(sample("copies"), "bt2d smallest=4 teach=on fingerprint=1"), "build");
        assertThat(bits(trace.frames().get(0).structure(), "T"))
                .isEqualTo(bits(instance(sample("copies"), "k2").structure(), "T"));
        assertThat(trace.frames().stream().map(frame -> frame.step().brief()))
                .containsSubsequence("level 2: 4×4", "first occurrence at (1, 2)", "mark 4 blocks", "pointer ⟨2, 1⟩");
        assertThat(Fixtures.trace(instance(sample("random"), "bt2d teach=on fingerprint=1"), "build")
                        .frames())
                .anyMatch(frame -> frame.step().brief().startsWith("collision at"));
    }

    @Example
    void withoutRepeatsItIsNoLargerThanTheK2TreeAndN() {
        // Dense enough that no 8×8 block repeats, and large enough that no smaller one is worth a pointer.
        Relation relation = Fixtures.uniform(1024, 300_000, 3);
        Layout layout = instance(relation, "bt2d").structure().layout();
        assertThat(Decoder.values(layout, "D")).containsOnly(0);
        assertThat(layout.sizeBits())
                .isEqualTo(instance(relation, "k2").structure().layout().sizeBits());
    }

    @Example
    void theSearchForSourcesCanBeCancelled() {
        Progress cancelling = (stage, done, total) -> {
            if (stage.startsWith("Seeking")) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Catalogue.spec("bt2d").build(sample("repetitive"), cancelling))
                .isInstanceOf(CancellationException.class);
    }

    @Example
    void aPartOfAWebGraphKeepsItsPointersAndShrinksWithAVocabulary() {
        Relation graph = Fixtures.webGraphCorner();
        Structure structure = instance(graph, "bt2d").structure();
        Structure coded = instance(graph, "bt2d leaf=4").structure();

        // As version 1.0.0 builds them, in one sweep on one thread.
        assertThat(Decoder.values(structure.layout(), "D")).endsWith(4572);
        assertThat(structure.layout().arrays().stream()
                        .mapToInt(array -> Arrays.hashCode(Decoder.values(structure.layout(), array.name())))
                        .sum())
                .isEqualTo(-251927609);
        assertThat(coded.layout().sizeBits())
                .isLessThan(structure.layout().sizeBits())
                .isLessThan(instance(graph, "k2 leaf=4").structure().layout().sizeBits());
        assertEveryLineIsRight(graph, structure);
        assertEveryLineIsRight(graph, coded);
    }

    /** A fingerprint of 63 bits is never pinned to a top, nor tested by its head. */
    @Property(seed = "3", tries = 40)
    void theQuickFiltersChangeNoPointer(@ForAll long seed) {
        Random random = new Random(seed);
        Relation relation = Fixtures.withRepeats(random, Fixtures.randomRelation(random, 100));
        String spec = "bt2d k=" + (2 + random.nextInt(2)) + " teach=" + (random.nextBoolean() ? "on" : "off");

        assertThat(Fixtures.arrays(instance(relation, spec).structure()))
                .isEqualTo(Fixtures.arrays(
                        instance(relation, spec + " fingerprint=63").structure()));
    }

    @Example
    void aQueryBehindAPointerDecodesItsLeaf() {
        Instance instance = instance(sample("copies"), "bt2d leaf=2 smallest=4 teach=on");

        assertThat(Fixtures.arrays(instance.structure())).containsKeys("T", "L", "N", "D", "P2", "O2", "A1", "V");
        assertThat(Fixtures.trace(instance, "cell 13 10").frames())
                .extracting(frame -> frame.step().action().kind())
                .containsSubsequence("jump", "word", "read");
    }

    private static void assertEveryLineIsRight(Relation graph, Structure structure) {
        long[] expected = Keys.of(graph);
        for (Axis axis : Axis.values()) {
            LongList found = new LongList();
            for (int index = 0; index < axis.size(graph); index++) {
                int line = index;
                structure.neighbours(
                        axis,
                        line,
                        other -> found.add(axis == Axis.ROWS ? PairKeys.of(line, other) : PairKeys.of(other, line)),
                        Probe.NONE);
            }
            assertThat(found.size()).isEqualTo(expected.length);
            assertThat(Arrays.equals(found.toSortedSet(), expected)).isTrue();
        }
    }

    /** Knows only the paper's format: it lays every node out breadth first, and then looks each cell up. */
    private static final class Decoder {
        private final List<long[]> nodes = new ArrayList<>();
        private final Map<List<Long>, Integer> byCorner = new HashMap<>();
        private final Map<Integer, long[]> sources = new HashMap<>();
        private final long[] bits;
        private final int k;
        private final long rootSide;

        Decoder(Layout layout, int k) {
            this.k = k;
            long[] tree = values(layout, "T");
            long[] flags = values(layout, "N");
            long[] above = values(layout, "D");
            bits = LongStream.concat(Arrays.stream(tree), Arrays.stream(values(layout, "L")))
                    .toArray();
            rootSide = (long) Math.pow(k, above.length);
            addChildren(0, 0, rootSide, 1);
            for (int p = 0, zeros = 0, pointers = 0; p < tree.length; p++) {
                long[] node = nodes.get(p);
                int depth = (int) node[3];
                if (tree[p] == 1) {
                    addChildren(node[0], node[1], node[2], depth + 1);
                } else if (flags[zeros++] == 1) {
                    int q = (int) (pointers++ - above[depth]);
                    long[] to = nodes.get((int) (p - values(layout, "P" + depth)[q]));
                    long[] offsets = values(layout, "O" + depth);
                    assertThat(to[3]).isEqualTo(depth);
                    sources.put(p, new long[] {to[0] + offsets[2 * q + 1], to[1] + offsets[2 * q]});
                }
            }
            assertThat(nodes).hasSize(bits.length);
        }

        static long[] values(Layout layout, String name) {
            StoredArray array = layout.array(name).orElseThrow();
            return LongStream.range(0, array.length()).map(array::get).toArray();
        }

        private void addChildren(long top, long left, long side, int depth) {
            for (int child = 0; child < k * k; child++) {
                long[] node = {top + child / k * (side / k), left + child % k * (side / k), side / k, depth};
                byCorner.put(List.of(node[0], node[1], node[2]), nodes.size());
                nodes.add(node);
            }
        }

        Relation decode(int rows, int columns) {
            Relation.Builder pairs = Relation.builder();
            for (int cell = 0; cell < rows * columns; cell++) {
                if (isPair(cell / columns, cell % columns, Long.MAX_VALUE)) {
                    pairs.add(cell / columns, cell % columns);
                }
            }
            return pairs.build(rows, columns);
        }

        private boolean isPair(long row, long column, long sideOfLastPointer) {
            for (long side = rootSide / k; ; side /= k) {
                int p = byCorner.get(List.of(row - row % side, column - column % side, side));
                if (sources.containsKey(p)) {
                    assertThat(side)
                            .as("a source touches no pointer of its level or above")
                            .isLessThan(sideOfLastPointer);
                    return isPair(sources.get(p)[0] + row % side, sources.get(p)[1] + column % side, side);
                }
                if (bits[p] == 0 || side == 1) {
                    return bits[p] == 1;
                }
            }
        }
    }

    @Test
    void theReconstructedExampleGivesEveryNumberOfThePapersText() {
        Trace trace = Fixtures.trace(instance(sample("bt2d-8x8"), "bt2d teach=on"), "cell 6 3");
        assertThat(trace.frames())
                .extracting(frame -> frame.step().brief())
                .containsSubsequence(
                        "T[11] = 0",
                        "rank₀(T, 11) = 6",
                        "N[5] = 1",
                        "rank₁(N, 5) = 3",
                        "D[2] = 1",
                        "P2[1] = 3",
                        "O2[2] = 1",
                        "O2[3] = 0",
                        "jump to T[8] ⟨1, 0⟩");
    }
}
