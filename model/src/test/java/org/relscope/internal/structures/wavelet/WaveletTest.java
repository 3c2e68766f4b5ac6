package org.relscope.internal.structures.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.relscope.internal.testing.Fixtures.arrays;
import static org.relscope.internal.testing.Fixtures.instance;
import static org.relscope.internal.testing.Fixtures.sample;
import static org.relscope.internal.testing.Fixtures.trace;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.algebra.combine.Combination;
import org.relscope.internal.algebra.combine.Operands;
import org.relscope.internal.core.bits.RankedSequence;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.JointStep;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.structures.brwt.Brwt;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.JoinedLevels;
import org.relscope.internal.structures.wavelet.steps.TreeObserver;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class WaveletTest {
    private static final Relation EXAMPLE = sample("brwt-8x9");

    @Test
    void theBrwtHasTheBitmapsOfFigure7() {
        assertThat(arrays(instance(EXAMPLE, "brwt").structure()))
                .containsExactly(
                        entry("0-3", "011101110"),
                        entry("0-1", "010110"),
                        entry("0-0", "100"),
                        entry("1-1", "011"),
                        entry("2-3", "101101"),
                        entry("2-2", "0111"),
                        entry("3-3", "1000"),
                        entry("4-7", "110110101"),
                        entry("4-5", "101101"),
                        entry("4-4", "1110"),
                        entry("5-5", "0001"),
                        entry("6-7", "110110"),
                        entry("6-6", "0011"),
                        entry("7-7", "1100"),
                        entry("B", "10110111010111010110110"));
    }

    @Test
    void binRelHasTheStringOfFigure4AndTheTreeOfFigure2() {
        assertThat(arrays(instance(EXAMPLE, "binrel-str").structure()))
                .containsExactly(entry("B", "110110101101101101101010"), entry("S", "473702446121625"));
        assertThat(arrays(instance(EXAMPLE, "binrel-wt").structure()))
                .containsExactly(
                        entry("B", "110110101101101101101010"),
                        entry("0-7", "110100111000101"),
                        entry("0-3", "1010101"),
                        entry("0-1", "011"),
                        entry("2-3", "1000"),
                        entry("4-7", "01100110"),
                        entry("4-5", "0001"),
                        entry("6-7", "1100"));
        assertThat(arrays(instance(EXAMPLE, "binrel-gwt arity=3").structure()))
                .containsEntry("0-7", "121201112010212")
                .containsEntry("2-4", "2102200");
    }

    @Property(seed = "1")
    void everyArrayIsWhatItsDefinitionSays(@ForAll long seed) {
        Random random = new Random(seed);
        Relation relation = Fixtures.randomRelation(random, 40);
        int arity = 2 + random.nextInt(8);
        Map<String, String> brwt = new HashMap<>();
        defineBrwt(
                relation,
                0,
                relation.rows() - 1,
                IntStream.range(0, relation.columns()).boxed().toList(),
                brwt);
        assertThat(arrays(instance(relation, "brwt").structure()))
                .containsAllEntriesOf(brwt)
                .hasSize(Math.max(2, brwt.size() + 1));
        List<Integer> string = new ArrayList<>();
        for (int column = 0; column < relation.columns(); column++) {
            relation.forEachIn(Axis.COLUMNS.line(relation, column), (row, same) -> string.add(row));
        }
        Map<String, String> tree = new HashMap<>();
        defineWaveletTree(string, 0, relation.rows(), arity, tree);
        assertThat(arrays(instance(relation, "binrel-gwt arity=" + arity).structure()))
                .containsAllEntriesOf(tree)
                .hasSize(tree.size() + 1);
    }

    private static void defineBrwt(
            Relation relation, int first, int last, List<Integer> columns, Map<String, String> arrays) {
        int middle = first + (last - first + 1) / 2;
        for (int[] half : first == last ? new int[0][] : new int[][] {{first, middle - 1}, {middle, last}}) {
            List<Integer> kept = columns.stream()
                    .filter(column ->
                            IntStream.rangeClosed(half[0], half[1]).anyMatch(row -> relation.contains(row, column)))
                    .toList();
            arrays.put(
                    half[0] + "-" + half[1],
                    columns.stream()
                            .map(column -> kept.contains(column) ? "1" : "0")
                            .collect(Collectors.joining()));
            defineBrwt(relation, half[0], half[1], kept, arrays);
        }
    }

    private static void defineWaveletTree(
            List<Integer> string, int first, int size, int arity, Map<String, String> arrays) {
        int parts = Math.min(arity, size);
        char[] symbols = new char[string.size()];
        for (int child = 0, start = first; size > 1 && child < parts; child++) {
            int from = start;
            int end = from + (size + child) / parts;
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = string.get(i) >= from ? (char) ('0' + child) : symbols[i];
            }
            defineWaveletTree(
                    string.stream().filter(row -> from <= row && row < end).toList(), from, end - from, arity, arrays);
            arrays.put(first + "-" + (first + size - 1), new String(symbols));
            start = end;
        }
    }

    @Test
    void theThreeSymbolCodingCountsTheRootAndBAsTheyAre() {
        // Below the root: thirteen entries 10, eleven 01 and three 11, which is 37.5 bits at their entropy.
        Layout layout = instance(EXAMPLE, "brwt").structure().layout();
        assertThat(layout.dataBits()).isEqualTo(95);
        assertThat(layout.otherSizes()).extracting(Layout.Measure::bits).containsExactly(18L + 38 + 23);
    }

    @Test
    void theBrwtOfTheStudysRandomGraphFitsItsBudget() {
        Layout layout = instance(Fixtures.uniform(1_000_000, 2_240_877, 1), "brwt")
                .structure()
                .layout();
        assertThat(layout.array("W").orElseThrow().length() / 8).isBetween(10_350_000L, 10_400_000L);
        assertThat(layout.sizeBits() / 8).isLessThanOrEqualTo(11_800_000);
    }

    @Test
    void aBrwtOfTwoBillionColumnsIsRefusedWithItsSize() {
        assertThatThrownBy(() -> instance(Relation.empty(8, 2_000_000_000), "brwt"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(
                        "as BRWT, a matrix of 8×2,000,000,000 cells needs at least 532 MB, and a structure may take 500 MB");
    }

    @Test
    void aReductionsInnerCallsNest() {
        Trace trace = trace(instance(EXAMPLE, "binrel-wt"), "lab_rnk1 E 3");
        assertThat(IntStream.rangeClosed(0, trace.lastIndex())
                        .filter(index -> trace.frames().get(index).step().action() instanceof Action.Call)
                        .mapToObj(index -> trace.around(index).callsAt(index).stream()
                                .filter(call -> call.node().isEmpty())
                                .toList())
                        .map(calls -> calls.size() - 1 + " "
                                + trace.frames()
                                        .get(calls.get(calls.size() - 1).end())
                                        .step()
                                        .brief()))
                .containsExactly("0 rel_num 0 4 3 3 → 2", "1 rel_rnk 4 3 → 5", "1 rel_rnk 4 2 → 3");
    }

    @Test
    void mapAndUnmapAreStepsOnB() {
        assertThat(trace(instance(EXAMPLE, "binrel-wt"), "obj_sel1 C 4 1").frames().stream()
                        .map(frame -> frame.step().caption()))
                .containsSubsequence(
                        "select₀(B, 4) = 10: the 4th zero of B closes column 3.",
                        "rank₁(B, 10) = 7: so map(3) = 7, the number of pairs up to column 3.",
                        "rank₀(B, 15) = 5: each zero closes a column, so unmap(10) is column 5.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"brwt", "binrel-str", "binrel-wt", "binrel-gwt"})
    void holdsAPartOfAWebGraph(String id) {
        Relation graph = Fixtures.webGraphCorner();
        Instance reference = instance(graph, "k2");
        Instance instance = instance(graph, id);
        for (String query : List.of(
                "successors 0",
                "predecessors 219",
                "rel_num 1000 9000 500 20000",
                "rel_sel_obj_maj 5 29000 7000 12345",
                "obj_acc 6000 6020 0 29999")) {
            assertThat(Fixtures.run(instance, query).answer().text())
                    .isEqualTo(Fixtures.run(reference, query).answer().text());
        }
    }

    @Test
    void theLevelsAreStoredInThePapersOrder() {
        assertThat(instance(EXAMPLE, "brwt")
                        .structure()
                        .layout()
                        .array("W")
                        .orElseThrow()
                        .segments())
                .extracting(Segment::title)
                .containsExactly("A–D", "E–H", "A–B", "C–D", "E–F", "G–H", "A", "B–B", "C", "D", "E", "F", "G", "H");
        assertThat(Fixtures.bits(instance(EXAMPLE, "binrel-wt").structure(), "W"))
                .isEqualTo("110100111000101" + "1010101" + "01100110" + "011" + "1000" + "0001" + "1100");
    }

    @Property(seed = "2", tries = 30)
    void everyRankThatRunsIsCounted(@ForAll long seed) {
        Random random = new Random(seed);
        Relation relation = Fixtures.randomRelation(random, 40);
        for (String id : List.of("brwt", "binrel-wt", "binrel-gwt")) {
            WaveletStructure built = (WaveletStructure) instance(relation, id).structure();
            long[] ranks = {0};
            RankedSequence spy = (RankedSequence) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {RankedSequence.class}, (proxy, method, arguments) -> {
                        ranks[0] += method.getName().equals("countBefore") ? 1 : 0;
                        return method.invoke(built.levels.joined(), arguments);
                    });
            JoinedLevels levels = new JoinedLevels(
                    built.levels.shape(),
                    built.levels.names(),
                    spy,
                    built.levels.hasBitmapPerChild(),
                    built.levels.rootLength());
            ranks[0] = 0;
            TreeObserver observer = new TreeObserver() {
                @Override
                public void ranked(Purpose purpose, Band node, int firstChild, int lastChild, long end, long rank) {
                    ranks[0]--;
                }
            };
            TreeSearch search =
                    new TreeSearch(new TreeWalk(levels, built.counts, levels.root(() -> ranks[0]--), observer));
            Region region = Fixtures.randomRegion(random, relation.rows(), relation.columns());
            search.range(region, (row, column) -> {});
            search.firstByColumns(region);
            assertThat(ranks[0]).isZero();
        }
    }

    @Test
    void aConstructionSplitsTheStringAsFigure2Does() {
        assertThat(trace(instance(EXAMPLE, "binrel-wt"), "build").frames())
                .anyMatch(frame -> frame.step().caption().contains("splits EHDHACEEGBCBGCF into DACBCBC and EHHEEGGF"));
    }

    @Test
    void aUnionGoesFromLeftToRightWithBothQueuesAndADifferenceCallsSkipAndCopy() {
        Combination combination = new Combination(
                Operands.of(EXAMPLE, EXAMPLE.with(2, 3, false).with(3, 8, true).with(0, 2, false)),
                Catalogue.spec("brwt"),
                Progress.NONE);
        List<JointStep> steps = new ArrayList<>();
        Combiner pointers = Brwt.combiner(true);
        combination.run(SetOperation.UNION, pointers, (step, arrays) -> steps.add(step.get()), Progress.NONE);
        assertThat(steps.stream().map(step -> step.inResult().brief()).filter(brief -> brief.startsWith("close")))
                .containsExactly("close A–D", "close E–H", "close A–B", "close C–D", "close E–F", "close G–H");
        assertThat(steps.get(3).inResult().variables()).containsExactly("Ql: 11 11 11 11 11 …", "Qr: 11 11");
        steps.clear();
        combination.run(SetOperation.DIFFERENCE, pointers, (step, arrays) -> steps.add(step.get()), Progress.NONE);
        assertThat(steps.stream()
                        .filter(step -> step.inResult().action() instanceof Action.Call)
                        .map(step -> step.inResult().brief()))
                .containsSubsequence(
                        "Difference(column 2)",
                        "Copy(A, A–D)",
                        "Copy(A, A–B)",
                        "Difference(column 8)",
                        "Skip(B, A–D)",
                        "Skip(B, C–D)");
        assertThat(((Action.Point) steps.get(0).inOperand(0).action()).pointers())
                .hasSize(14);
    }

    @Test
    void aWebGraphTakes11BitsPerLinkInCompressedBitmapsAnd27InAString() {
        Relation graph = RelationReader.read(Fixtures.data("cnr-2000.graph"), null, Progress.NONE)
                .relation();
        Instance instance = instance(graph, "binrel-wt bitmaps=rrr");
        assertThat(instance.structure().layout().sizeBits()).isLessThanOrEqualTo(11 * graph.pairs());
        assertThat(instance(graph, "binrel-str").structure().layout().sizeBits())
                .isLessThanOrEqualTo(27 * graph.pairs());
        assertThat(Fixtures.run(instance, "rel_num 0 325556 0 325556").answer().text())
                .isEqualTo(Long.toString(graph.pairs()));
    }

    @Test
    void aRankOnACompressedBitmapShowsTheClassTheOffsetAndTheBlock() {
        Lookup lookup = trace(instance(EXAMPLE, "brwt bitmaps=rrr"), "cell C 5").frames().stream()
                .map(frame -> frame.step().action())
                .filter(Action.Rank.class::isInstance)
                .map(rank -> ((Action.Rank) rank).lookup().get())
                .findFirst()
                .orElseThrow();
        assertThat(lookup.stages())
                .extracting(Lookup.Stage::name)
                .containsExactly("Sample", "Classes", "Offset", "Decoded");
        // Of the 21 blocks with five ones, 0011111, 0101111 and 0110111 come before 0111011.
        assertThat(lookup.stages().subList(1, 3))
                .map(stage -> ((Lookup.Counters) stage.part())
                        .at()
                        .apply(((Lookup.Scanned) lookup.stages().get(3).part()).last())
                        .value())
                .containsExactly(5L, 3L);
        assertThat(lookup.stages().get(3).caption()).contains("0111011");
    }

    @Property(seed = "3", tries = 8)
    void theTunedScansAgreeOnRelationsLargeEnoughForTheirTablesAndBatches(@ForAll long seed) {
        Random random = new Random(seed);
        int side = random.nextBoolean() ? 256 : 100 + random.nextInt(400);
        Relation relation = Fixtures.uniform(side, side * (1 + random.nextInt(20)), seed);
        for (int column = 0; column < side; column++) {
            relation = relation.with(7, column, column % 9 > 0);
        }
        Structure brwt = instance(relation, "brwt bitmaps=" + (random.nextInt(4) == 0 ? "rrr" : "plain"))
                .structure();
        for (Axis axis : Axis.values()) {
            for (int line = 0; line < side; line++) {
                List<Integer> expected = new ArrayList<>();
                relation.forEachIn(
                        axis.line(relation, line), (row, column) -> expected.add(axis == Axis.ROWS ? column : row));
                List<Integer> found = new ArrayList<>();
                brwt.neighbours(axis, line, found::add, Probe.NONE);
                assertThat(found).isEqualTo(expected);
            }
        }
    }

    @Test
    void aSelectOnTheStringWalksACycleOfItsChunk() {
        // The first chunk, E H D H A C E E, sorts to A C D E E E H H. From 0, π is 3 6 2 7 0 1 4 5.
        Lookup lookup = trace(instance(EXAMPLE, "binrel-str"), "obj_sel1 E 0 2").frames().stream()
                .map(frame -> frame.step().action())
                .filter(action -> action instanceof Action.Select select
                        && select.position().array().equals("S"))
                .map(select -> ((Action.Select) select).lookup().get())
                .findFirst()
                .orElseThrow();

        assertThat(lookup.stages()).extracting(Lookup.Stage::name).containsExactly("Chunks", "Run", "Cycle");
        assertThat(lookup.stages().get(1).caption()).contains("places 3 to 5", "2nd, which is place 4");
        assertThat(lookup.stages().get(2).caption()).contains("π(6) = 4");
    }
}
