package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Argument;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Tally;
import org.relscope.internal.testing.Fixtures;
import org.relscope.library.CompactRelation;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** What a trace counts stays within the bound that is printed beside the operation. */
class CostBoundsTest {
    private static final int SMALL = 16;
    private static final int LARGE = 96;

    /** The most that any hidden constant may be. The largest is a binary search over counts of four corners each. */
    private static final double CONSTANT = 40;

    /** A constant below this is too small for its growth to mean anything: lower terms still sway it. */
    private static final double NOISE = 4;

    /** A count of both bits takes four ranks, each of two selects and a search. */
    private static final double BITMAP_CONSTANT = 12;

    /** On a level of a wavelet matrix, a count splits two intervals, each with four ranks and a read. */
    private static final double STRING_CONSTANT = 10;

    private static final Map<String, IntFunction<Relation>> INPUTS = Map.of(
            "full", side -> where(side, (row, column) -> true),
            "diagonal", side -> where(side, Integer::equals),
            "antidiagonal", side -> where(side, (row, column) -> row + column == side - 1),
            "last row and column", side -> where(side, (row, column) -> row == side - 1 || column == side - 1),
            "around an empty middle",
                    side -> where(
                            side,
                            (row, column) ->
                                    Math.min(row, column) < side / 8 || Math.max(row, column) >= side - side / 8),
            "random", side -> Fixtures.uniform(side - 1, 3 * side, 1));

    static List<String> structures() {
        return CompactRelation.structures();
    }

    @ParameterizedTest
    @MethodSource("structures")
    void everyOperationFitsItsBoundOnGrowingAndAdversarialInputs(String id) {
        Map<Operation, Double> small = constants(id, SMALL);
        constants(id, LARGE)
                .forEach((operation, constant) -> assertThat(constant)
                        .as("%s on %s", operation.word(), id)
                        .isLessThan(CONSTANT)
                        .isLessThan(1.5 * Math.max(NOISE, small.getOrDefault(operation, 0.0))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bitmap",
                "bitmap select=search",
                "bitmap block=3 superblock=9",
                "rrr",
                "rrr block=3",
                "elias-fano",
                "dynamic-bitmap",
                "dynamic-bitmap block=8 fanout=3"
            })
    void aBitmapsOperationsFitTheirBounds(String spec) {
        List<IntPredicate> patterns = List.of(
                position -> false,
                position -> true,
                position -> position % 2 == 0,
                position -> position % 97 == 0,
                position -> position % 20_000 > 19_000);
        for (int length : new int[] {200, 60_000}) {
            for (IntPredicate isOne : patterns) {
                Sequence bits = Sequence.of(Alphabet.BITS, length, position -> isOne.test(position) ? 1 : 0);
                Instance instance = Fixtures.instance(Sequences.relationOf(bits), spec);
                for (int at : new int[] {1, length / 50, length / 3, length - 1}) {
                    for (String line : List.of(
                            "access ", "rank 0 ", "select 0 ", "select 1 ", "count 0 @ 0 1", "quantile 1 @ 1")) {
                        Query query = QueryParser.parse(
                                line.contains("@") ? line.replace("@", "" + at) : line + at, instance.relation());
                        String bound = instance.spec()
                                .type()
                                .repertoire()
                                .costOf(query.operation())
                                .orElseThrow();
                        assertThat(total(instance, query))
                                .as("%s on %s bits", query, length)
                                .isLessThanOrEqualTo(
                                        BITMAP_CONSTANT * Bound.evaluate(bound, letter -> ofBitmap(letter, instance)));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wt",
                "wt arity=5",
                "wt shape=huffman",
                "wt shape=huffman arity=4",
                "wm",
                "gmr",
                "bt1d",
                "bt1d arity=8 leaf=1"
            })
    void aStringsOperationsFitTheirBounds(String spec) {
        Random random = new Random(1);
        for (int size : new int[] {4, 200}) {
            List<IntUnaryOperator> patterns = List.of(
                    position -> position % size,
                    position -> random.nextInt(size),
                    position -> position % 50 > 0 ? 1 : random.nextInt(size),
                    position -> Integer.numberOfTrailingZeros(position + 1) % size);
            for (IntUnaryOperator pattern : patterns) {
                Sequence string = Sequence.of(Alphabet.ofNumbers(size), 20 * size, pattern);
                Instance instance = Fixtures.instance(Sequences.relationOf(string), spec);
                int last = string.length() - 2;
                for (String line : List.of(
                        "access " + last,
                        "rank 1 " + last,
                        "select 1 " + size / 2,
                        "count 1 " + last + " 1 " + (size - 2),
                        "count 9 11 1 " + (size - 2),
                        "quantile 1 " + last + " " + last,
                        "quantile 9 11 3")) {
                    Query query = QueryParser.parse(line, instance.relation());
                    String bound = instance.spec()
                            .type()
                            .repertoire()
                            .costOf(query.operation())
                            .orElseThrow();
                    assertThat(total(instance, query))
                            .as("%s with %s symbols", query, size)
                            .isLessThanOrEqualTo(STRING_CONSTANT
                                    * Bound.evaluate(bound, letter -> ofString(letter, query, instance, string)));
                }
            }
        }
    }

    private static double ofString(String letter, Query query, Instance instance, Sequence string) {
        Map<String, String> settings = instance.spec().settings();
        return switch (letter) {
            case "σ" -> string.alphabet().size();
            case "h" -> instance.structure().tree().height();
            case "µ", "r" -> Integer.parseInt(settings.getOrDefault("arity", "2"));
            case "t" -> string.length() <= 256 ? 3 : 13;
            // The scan of a leaf counts as one read.
            case "b" -> 1;
            case "d" ->
                !settings.containsKey("shape")
                        ? 1
                        : Arrays.stream(
                                        string.toArray(),
                                        query.index(Argument.FIRST_INDEX),
                                        query.index(Argument.LAST_INDEX) + 1)
                                .distinct()
                                .count();
            default -> throw new IllegalArgumentException("the legend has no " + letter);
        };
    }

    private static double ofBitmap(String letter, Instance instance) {
        Relation relation = instance.relation();
        Layout layout = instance.structure().layout();
        boolean isClassroom = relation.columns() <= 256;
        return switch (letter) {
            case "n" -> relation.columns();
            case "m" -> Math.max(1, relation.pairs());
            case "b" -> layout.arrays().get(0).segmentAt(0).groupSize();
            case "t" -> isClassroom ? 4 : 32;
            case "k" -> layout.array("select1").isEmpty() ? 0 : isClassroom ? relation.columns() : 1024;
            case "f" -> instance.spec().settings().containsKey("fanout") || isClassroom ? 4 : 32;
            default -> throw new IllegalArgumentException("the legend has no " + letter);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "obj_sel1 5 0 30, 3, 3, 0",
        "obj_sel1 5 0 1, 3, 3, 0",
        "lab_num 0 31 0 31, 33, 1, 0",
        "obj_num 0 30 0 31, 32, 32, 32",
        "rel_num 0 31 0 31, 1, 1, 0"
    })
    void binRelStrTakesTheCheaperFormOfEachLemma(String query, long ranks, long selects, long reads) {
        Instance ones = Fixtures.instance(INPUTS.get("full").apply(32), "binrel-str");
        Cost cost = costOf(ones, QueryParser.parse(query, ones.relation()));
        assertThat(List.of(cost.ranks(), cost.selects(), cost.reads())).containsExactly(ranks, selects, reads);
    }

    @ParameterizedTest
    @CsvSource({"binrel-wt, obj_rnk1 4 4, 4", "binrel-gwt, obj_rnk1 4 4, 3", "binrel-wt, rel_acc 0 7 0 8, 30"})
    void aWaveletTreeTakesThePapersRanks(String id, String query, long ranks) {
        Instance example = Fixtures.instance(Fixtures.sample("brwt-8x9"), id);
        assertThat(costOf(example, QueryParser.parse(query, example.relation())).ranks())
                .isEqualTo(ranks);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bt2d", "bt2d teach=on"})
    void aBlockTreeCountsWithoutVisitingThePairs(String spec) {
        Instance ones = Fixtures.instance(INPUTS.get("full").apply(LARGE), spec);
        assertThat(total(ones, Query.of(Operation.REL_NUM, 0, LARGE - 1, 0, LARGE - 1)))
                .isLessThan(LARGE * LARGE / 10.0);
    }

    /** For each operation, the most that its cost exceeds its bound by. */
    private static Map<Operation, Double> constants(String id, int side) {
        Map<Operation, Double> constants = new EnumMap<>(Operation.class);
        INPUTS.values().stream().map(input -> input.apply(side)).forEach(relation -> {
            Instance instance = Fixtures.instance(relation, id);
            Instance plain = id.equals("dk2") ? Fixtures.instance(relation, "k2") : instance;
            for (Operation operation : Operation.ofRelations()) {
                if (!operation.isUpdate() && operation != Operation.BUILD) {
                    String bound = instance.spec()
                            .type()
                            .repertoire()
                            .costOf(operation)
                            .orElseThrow();
                    queries(operation, instance)
                            .forEach(query -> constants.merge(
                                    operation,
                                    total(instance, query)
                                            / Bound.evaluate(bound, letter -> valueOf(letter, query, instance, plain)),
                                    Math::max));
                }
            }
        });
        return constants;
    }

    /** The same shapes at every size: wide and thin ones, aligned with the trees and not, asked for their first result and a late one. */
    private static Stream<Query> queries(Operation operation, Instance instance) {
        int last = instance.relation().rows() - 1;
        int eighth = (last + 1) / 8;
        if (operation == Operation.LOCATE) {
            long length = instance.structure()
                    .layout()
                    .array(instance.structure().leafArray())
                    .orElseThrow()
                    .length();
            return LongStream.of(0, length / 2, length - 2)
                    .filter(position -> length > 0)
                    .mapToObj(position -> Query.of(operation, position));
        }
        return Stream.of(
                        instance.relation().bounds(),
                        new Region(eighth + 1, last - eighth - 1, eighth + 1, last - eighth - 1),
                        new Region(1, last - 1, last - 1, last - 1),
                        new Region(last - 2, last - 1, 1, last - 1),
                        new Region(1, 2, last - 1, last),
                        Region.cell(last, last))
                .flatMap(region -> LongStream.of(1, 5L * eighth).mapToObj(j -> asked(operation, region, j)))
                .distinct();
    }

    /** A rank counts up to the far corner, and a search for the next pair starts in the middle of its first line. */
    private static Query asked(Operation operation, Region region, long j) {
        Query query = Query.over(operation, region, j);
        for (Argument argument : operation.arguments()) {
            query = switch (argument) {
                case ROW -> operation.counts() ? query.with(argument, region.lastRow()) : query;
                case COLUMN -> operation.counts() ? query.with(argument, region.lastColumn()) : query;
                case CUT_ROW -> query.with(argument, (region.firstRow() + region.lastRow()) / 2);
                case CUT_COLUMN -> query.with(argument, (region.firstColumn() + region.lastColumn()) / 2);
                default -> query;
            };
        }
        return query;
    }

    /** A letter means what the structure's legend says. Indices count from 1, as in the papers. */
    private static double valueOf(String letter, Query query, Instance instance, Instance plain) {
        Relation relation = instance.relation();
        String legend = instance.spec().type().repertoire().legend();
        Region region = query.region(relation).orElse(relation.bounds());
        return switch (letter) {
            case "α", "β", "x", "y" ->
                query.operation().arguments().stream()
                        .filter(argument -> argument.letter().equals(letter))
                        .mapToLong(argument -> query.get(argument) + 1)
                        .findFirst()
                        .orElse(1);
            case "j" -> query.ordinal();
            case "σ" -> relation.rows();
            case "n" ->
                legend.contains("length of the bitmaps")
                        ? plain.structure().layout().dataBits()
                        : relation.columns();
            case "k" ->
                legend.contains("k of results") ? instance.run(query).answer().size() : 2;
            case "a" -> 1;
            // A rank on S is a short binary search, with a walk along a cycle for each step.
            case "r" -> Bits.widthOf(relation.columns());
            case "s" -> legend.contains("select on S") ? 1 : Math.max(relation.rows(), relation.columns());
            case "µ" -> 4;
            case "h" -> instance.structure().tree().height();
            case "p" -> region.height();
            case "q" -> region.width();
            case "occ" -> pairsIn(relation, region);
            case "m" ->
                pairsIn(
                        relation,
                        Axis.COLUMNS.slice(
                                query.operation() == Operation.LOCATE ? rowOf(query, instance) : region,
                                0,
                                relation.columns() - 1L));
            case "C" -> total(plain, query);
            case "R" -> total(instance, Query.range(region));
            case "R′" ->
                total(
                        instance,
                        Query.range(new Region(
                                region.firstRow(),
                                relation.rows() - 1L,
                                region.firstColumn(),
                                relation.columns() - 1L)));
            default -> throw new IllegalArgumentException("the legend has no " + letter);
        };
    }

    private static Region rowOf(Query locate, Instance instance) {
        Structure structure = instance.structure();
        return structure
                .tree()
                .nodeAt(new Position(structure.leafArray(), locate.get(Argument.POSITION)))
                .orElseThrow()
                .region();
    }

    private static long pairsIn(Relation relation, Region region) {
        long[] count = {0};
        relation.forEachIn(region, (row, column) -> count[0]++);
        return count[0];
    }

    private static double total(Instance instance, Query query) {
        Cost cost = costOf(instance, query);
        return (double) (cost.ranks() + cost.selects() + cost.reads() + cost.nodeRanks() + cost.counters());
    }

    private static Cost costOf(Instance instance, Query query) {
        Tally tally = new Tally();
        instance.run(query, tally.probe(wording -> {}), Progress.NONE);
        return tally.cost();
    }

    private static Relation where(int side, BiPredicate<Integer, Integer> isPair) {
        Relation.Builder pairs = Relation.builder();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                if (isPair.test(row, column)) {
                    pairs.add(row, column);
                }
            }
        }
        return pairs.build(side, side);
    }
}
