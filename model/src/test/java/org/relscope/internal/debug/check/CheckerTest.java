package org.relscope.internal.debug.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.debug.printout.DumpText;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class CheckerTest {
    private static final List<String> SPECS = List.of(
            "k2", "k2 k=3", "k2 k=4,2", "k2 leaf=4", "k2ones", "dk2", "brwt", "binrel-wt", "bt2d", "bt2d teach=on");

    private static String dumpOf(Relation relation, String spec, ArrayLiteral form) {
        StringBuilder text = new StringBuilder();
        Instance instance = Fixtures.instance(relation, spec);
        Notation notation = Dump.notationOf(instance.spec().type());
        instance.structure()
                .layout()
                .forEachNamedArray(array -> text.append(notation.has(array.name()) ? form.of(array) + "\n" : ""));
        return text.toString();
    }

    private static Verdict check(Relation matrix, String spec, String dump) {
        Checker checker = new Checker(Fixtures.instance(matrix, spec));
        Verdict verdict = checker.check(DumpText.parse("dump", dump), Progress.NONE);
        checker.align(verdict)
                .forEach(array -> LongStream.range(0, array.slots()).forEach(array::describe));
        return verdict;
    }

    private static Relation moved(Relation matrix, int rows, int columns, LongUnaryOperator move) {
        Relation.Builder pairs = Relation.builder();
        matrix.forEach((row, column) -> {
            long key = move.applyAsLong(PairKeys.of(row, column));
            pairs.add(PairKeys.row(key), PairKeys.column(key));
        });
        return pairs.build(rows, columns);
    }

    private static String changing(String dump, Predicate<String> names, UnaryOperator<String> change) {
        return dump.lines()
                .map(line -> line.split(" =", -1))
                .map(halves -> halves[0] + " ="
                        + (names.test(halves[0]) ? " " + change.apply(halves[1].replace(" ", "")) : halves[1]))
                .collect(Collectors.joining("\n"));
    }

    private static void depthFirst(TreeShape tree, TreeNode node, StringBuilder bits) {
        if (node.level() + 1 < tree.height()) {
            tree.children(node).forEach(child -> bits.append(child.text()));
            tree.children(node).forEach(child -> depthFirst(tree, child, bits));
        }
    }

    /** Each fault that the structure can have, as the dump that a program with it would print. */
    private static Map<String, String> planted(Relation matrix, String spec, Random random) {
        String right = dumpOf(matrix, spec, ArrayLiteral.BITS);
        Map<String, String> dumps = new LinkedHashMap<>();
        dumps.put(
                "transposed",
                dumpOf(
                        moved(matrix, /* rows= */ matrix.columns(), /* columns= */ matrix.rows(), PairKeys::transposed),
                        spec,
                        ArrayLiteral.BITS));
        dumps.put(
                "shifted-by-one",
                dumpOf(
                        moved(matrix, matrix.rows() + 1, matrix.columns() + 1, key -> key + PairKeys.of(1, 1)),
                        spec,
                        ArrayLiteral.BITS));
        int word = 8 << random.nextInt(4);
        dumps.put(
                "bit-order",
                changing(
                        right,
                        name -> !name.matches("[DPO].*"),
                        bits -> IntStream.range(0, (bits.length() + word - 1) / word)
                                .mapToObj(index -> new StringBuilder(
                                                (bits + "0".repeat(word)).substring(index * word, (index + 1) * word))
                                        .reverse())
                                .collect(Collectors.joining(" "))));
        int row = random.nextInt(matrix.rows());
        int column = random.nextInt(matrix.columns());
        dumps.put(
                "different-pairs",
                dumpOf(matrix.with(row, column, !matrix.contains(row, column)), spec, ArrayLiteral.BITS));
        if (right.startsWith("T")) {
            dumps.put("root-bit", changing(right, "T"::equals, bits -> "1" + bits));
            dumps.put("wrong-k", dumpOf(matrix, spec + " k=" + (5 + random.nextInt(4)), ArrayLiteral.BITS));
        }
        if (spec.matches("d?k2( .*)?")) {
            StringBuilder bits = new StringBuilder();
            TreeShape tree = Fixtures.instance(matrix, spec).structure().tree();
            depthFirst(tree, tree.root(), bits);
            dumps.put("depth-first", changing(right, "T"::equals, levels -> bits.toString()));
        }
        return dumps;
    }

    @Property(seed = "7", tries = 300)
    void aRightDumpInAnyFormIsNeverFaultedAndDecodesToItsMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Fixtures.randomRelation(random, 40);
        String spec = SPECS.get(random.nextInt(SPECS.size()));
        for (ArrayLiteral form : ArrayLiteral.values()) {
            String dump = dumpOf(matrix, spec, form);
            assertThat(check(matrix, spec, dump).first())
                    .as("%s%n%s", spec, dump)
                    .isEmpty();
        }
        DecodedDump decoded = DecodedDump.of(
                DumpText.parse(
                        "dump",
                        "rows = " + matrix.rows() + "\ncolumns = " + matrix.columns() + "\n"
                                + dumpOf(matrix, spec, ArrayLiteral.BITS)),
                Catalogue.spec(spec));
        assertThat(decoded.violation()).isEmpty();
        assertThat(Fixtures.pairs(decoded.relation())).isEqualTo(Fixtures.pairs(matrix));
    }

    @Property(seed = "8", tries = 200)
    void eachPlantedFaultIsNamed(@ForAll long seed) {
        Random random = new Random(seed);
        // Dense and large enough that no two faults give the same dump.
        int side = 17 + random.nextInt(24);
        Relation matrix = Fixtures.withRepeats(
                random,
                Fixtures.uniform(side, 3 * side, seed).grownTo(side + random.nextInt(3), side + random.nextInt(3)));
        String spec = SPECS.get(random.nextInt(SPECS.size()));
        String right = dumpOf(matrix, spec, ArrayLiteral.BITS).replaceAll("\\s", "");
        planted(matrix, spec, random)
                .forEach((fault, dump) -> assertThat(
                                check(matrix, spec, dump).cause().map(Cause::id))
                        .as("%s%n%s", spec, dump)
                        .isEqualTo(Optional.of(fault)
                                .filter(id -> !dump.replaceAll("\\s", "").equals(right))));
    }

    @Property(seed = "9", tries = 200)
    void inAnyMatrixAPlantedFaultGetsACause(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Fixtures.randomRelation(random, 12);
        String spec = SPECS.get(random.nextInt(SPECS.size()));
        planted(matrix, spec, random).forEach((fault, dump) -> {
            Verdict verdict = check(matrix, spec, dump);
            assertThat(verdict.cause().isPresent())
                    .as("%s in %s%n%s", fault, spec, dump)
                    .isEqualTo(!verdict.matches());
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t: 11 10 11 01 1010\n0100 0110 1001 0101 0010 1010 1100 (40 bits)\nleaves:\n00110011001000100001001001000010100000101010",
                "My tree\nT\nlevel 1: 1110\nlevel 2: 1101 1010 0100\nlevel 3: 0110 1001 0101 0010 1010 1100\nL\n0011 0011 0010 0010 0001 0010 0100 0010 1000 0010 1010\nDone in 3 ms",
                "/* words */ static const uint64_t T[1] = {0x354a9625b7ULL};\nstd::vector<uint64_t> L{0x541424844cc};",
                "int[] T = new int[] {0x4a9625b7, 0x35}; int[] L = {1112032460, 1345};",
                "long[] bitsT = {0xeda46952ac000000L}; long[] bitsL = {0x3322124282a00000L};",
                "T = [-307992238, -1409286144]\nL = [857870914, -2103443456]",
                "T = ED A4 69 52 AC\nL = 33 22 12 42 82 A0",
                "T = np.array([0xb7, 0x25, 0x96, 0x4a, 0x35], dtype=np.uint8)  # bytes\nL: list[int] = [0xcc, 0x44, 0x48, 0x42, 0x41, 0x05]",
                "{\"structure\":\"k2\",\"rows\":10,\"columns\":10,\"arrays\":{\"T\":\"1110110110100100011010010101001010101100\",\"L\":\"00110011001000100001001001000010100000101010\"}}"
            })
    void readsEveryNotation(String dump) {
        Relation matrix = Fixtures.sample("k2-10x10");
        assertThat(check(matrix, "k2", dump).first()).isEmpty();
        assertThat(DecodedDump.of(DumpText.parse("dump", dump), Catalogue.spec("k2"))
                        .relation()
                        .pairs())
                .isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T = 1100 1100 100; L = 1000 1000 1000                         | at T[11], T ends within level 2, which should have 8 bits
            T = [True, True, False, False]; L = 1000                | at L[4], L has 4 entries but should have 8
            T = 1100; L = 1000 0000                                 | at T[1], a 1 has children that are all 0: L[4..7]
            T = 1000; C = 000; L = 1111                             | at T[0], a 1 has children that are all full
            T = 1000; L = 1001; N = 100; D = 0 0; P1 = 5; O1 = 0 0  | at P1[0], the pointer at T[1] leads to position -4, outside its level
            T = 1000; L = 1001; N = 110; D = 0 0; P1 = -1 1; O1 = 0 0 0 0 | at P1[0], the pointer is in a cycle
            0-1 = 11; 2-3 = 00; 0-0 = 10; 1-1 = 00; B = 10000       | at 0-0[1], this entry is 0 in both halves
            B = 110; 0-1 = 10                                       | at 0-1[1], column 0 has its rows out of order
            """)
    void namesTheFirstBrokenRule(String dump, String rule) {
        DecodedDump decoded = DecodedDump.of(DumpText.parse("dump", dump), Catalogue.spec("k2"));
        assertThat(decoded.violation().orElseThrow().toString()).startsWith(rule);
        assertThat(decoded.relation().pairs()).isPositive();
    }

    @Test
    void aBlockTreeMayChooseOtherPointers() {
        Relation matrix = Fixtures.grid("1010", "0101", "0000", "0000");
        assertThat(check(matrix, "bt2d", "T = 0100; L = 1001; N = 100; D = 0 0; P1 = -1; O1 = 0 0")
                        .matches())
                .isTrue();
        Verdict wrong = check(matrix, "bt2d", "T = 1000; L = 1001; N = 100; D = 0 0; P1 = 1; O1 = 0 1");
        assertThat(wrong.first().orElseThrow().position()).isEqualTo(new Position("P1", 0));
    }

    @Test
    void oneMissingGroupIsOneGap() {
        Relation matrix = Fixtures.sample("k2-10x10");
        Checker checker = new Checker(Fixtures.instance(matrix, "k2"));
        Function<String, List<Long>> differing =
                dump -> checker.align(checker.check(DumpText.parse("dump", dump), Progress.NONE)).stream()
                        .map(array -> LongStream.range(0, array.slots())
                                .filter(array::differsAt)
                                .count())
                        .toList();
        assertThat(differing.apply(dumpOf(matrix.with(2, 9, false), "k2", ArrayLiteral.BITS)))
                .containsExactly(5L, 4L);
        assertThat(differing.apply(dumpOf(matrix, "k2", ArrayLiteral.BITS).replace("0010 0001 ", "0010 ")))
                .containsExactly(0L, 4L);
    }

    @Test
    void aLostGroupIsNamedByItsStartThoughItBeginsLikeTheNext() {
        Relation matrix = Fixtures.sample("k2-10x10");
        Verdict verdict =
                check(matrix, "k2", dumpOf(matrix, "k2", ArrayLiteral.BITS).replace("0010 0001 ", "0001 "));
        assertThat(verdict.cause().orElseThrow().explanation()).startsWith("L lacks 4 bits at position 12.");
    }

    @Test
    @Timeout(120)
    void damagedDumpsGiveAVerdictOrAClearMessage() {
        Random random = new Random(3);
        Relation matrix = Fixtures.sample("copies");
        byte[] sdsl = HexFormat.of()
                .parseHex("0400000000000000" + "0100000000000000" + "0400000000000000" + "0900000000000000"
                        + "0000000000000000" + "020200");
        assertThat(Fixtures.pairs(RelationReader.read("dump", sdsl, null).relation()))
                .isEqualTo("4x4: 0,0 1,1");
        int refused = 0;
        for (String spec : SPECS) {
            Checker checker = new Checker(Fixtures.instance(matrix, spec));
            List<byte[]> originals = Stream.concat(
                            Stream.of(sdsl),
                            Arrays.stream(ArrayLiteral.values())
                                    .map(form -> dumpOf(matrix, spec, form).getBytes(StandardCharsets.UTF_8)))
                    .toList();
            for (int round = 0; round < 60; round++) {
                try {
                    Dump dump = DumpFile.read(Input.of(
                            "dump", Damage.to(originals.get(round % 2 == 0 ? 1 : round % originals.size()), random)));
                    checker.align(checker.check(dump, Progress.NONE)).forEach(AlignedArray::asArray);
                    Aligner.alone(DecodedDump.of(dump, Catalogue.spec(spec)));
                } catch (InputException failure) {
                    assertThat(failure.getMessage()).startsWith("dump");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1, 400);
    }
}
