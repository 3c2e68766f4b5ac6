package org.relscope.internal.debug.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.tester.TestPlan;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Dumps;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class PrintoutTest {
    private static final List<String> SPECS = List.of("k2", "k2", "k2", "k2 k=3", "k2ones", "dk2", "brwt", "binrel-wt");
    private static final String T = "1110110110100100011010010101001010101100";
    private static final String L = "00110011001000100001001001000010100000101010";
    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");

    private static Function<String, String> randomForm(Random random) {
        int width = 8 << random.nextInt(4);
        boolean lowestFirst = random.nextBoolean();
        List<Function<String, String>> forms = List.of(
                bits -> bits,
                bits -> bits.replaceAll("(.{4})(?=.)", "$1 "),
                bits -> Arrays.toString(bits.chars().map(digit -> digit - '0').toArray()),
                bits -> bits.chars()
                        .mapToObj(digit -> digit == '1' ? "True" : "False")
                        .toList()
                        .toString(),
                bits -> BitSet.valueOf(Dumps.words(bits, Long.SIZE, true)).toString(),
                bits -> Arrays.toString(Dumps.words(bits, width, lowestFirst)),
                bits -> Arrays.stream(Dumps.words(bits, width, lowestFirst))
                        .mapToObj(word -> "0x" + HexFormat.of().toHexDigits(word, width / 4))
                        .collect(Collectors.joining(", ", "{", "}")),
                bits -> Arrays.stream(Dumps.words(bits, Byte.SIZE, lowestFirst))
                        .mapToObj(value -> value >= '(' && value < '\\'
                                ? "" + (char) value
                                : "\\x" + HexFormat.of().toHexDigits(value, 2))
                        .collect(Collectors.joining("", "b'", "'")));
        return forms.get(random.nextInt(forms.size()));
    }

    /** One of the ways to lay arrays out on a page, in one of the forms. */
    private static Function<Map<String, String>, String> randomPrinter(Random random) {
        Function<String, String> form = randomForm(random);
        Function<BinaryOperator<String>, Function<Map<String, String>, String>> each =
                line -> arrays -> arrays.entrySet().stream()
                        .map(array -> line.apply(array.getKey(), form.apply(array.getValue())) + "\n")
                        .collect(Collectors.joining());
        List<Function<Map<String, String>, String>> printers = List.of(
                each.apply((name, value) -> name + " = " + value),
                each.apply((name, value) -> value),
                each.apply((name, value) ->
                        "2024-10-11 10:11:01,101 [main-1] INFO  a.b.Builder:110 - " + name + ": " + value),
                each.apply((name, value) -> "(gdb) p " + name + "\n$1 = " + value),
                arrays -> form.apply(String.join("", arrays.values())),
                arrays -> "Built in 11 ms\nall = " + form.apply(String.join("", arrays.values())) + "\n10 tests left");
        return printers.get(random.nextInt(printers.size()));
    }

    @Property(seed = "11", tries = 120)
    void aRightTreeInAnyFormPasses(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Fixtures.randomRelation(random, 24);
        String spec = SPECS.get(random.nextInt(SPECS.size()));
        String text = randomPrinter(random).apply(Dumps.bitmaps(matrix, spec));
        assertThat(summaryOf(matrix, spec, text))
                .as("%s %s%n%s", spec, Fixtures.pairs(matrix), text)
                .isEqualTo("right");
    }

    @Property(seed = "12", tries = 8)
    void aFaultInAnyFormGetsTheCauseAndThePositionThatItGetsInOurs(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Dumps.tellingRelation(random);
        String spec = SPECS.get(random.nextInt(SPECS.size()));
        Function<Map<String, String>, String> printer = randomPrinter(random);
        Dumps.faults(matrix, spec, random)
                .forEach((fault, arrays) -> assertThat(summaryOf(matrix, spec, printer.apply(arrays)))
                        .as("%s in %s%n%s", fault, spec, printer.apply(arrays))
                        .isEqualTo(summaryOf(matrix, spec, Dumps.named(arrays))));
    }

    private static String summaryOf(Relation matrix, String spec, String text) {
        try {
            return Dumps.summary(Dumps.check(matrix, spec, text));
        } catch (UnreadableDumpException unreadable) {
            return UnreadableDumpException.CAUSE;
        }
    }

    static Stream<String> printouts() {
        String levels = "1110\n1101 1010 0100\n0110 1001 0101 0010 1010 1100\n" + L;
        UnaryOperator<String> listed = bits -> String.join(", ", bits.split(""));
        Function<String, String> indexed = bits -> IntStream.range(0, bits.length())
                .mapToObj(at -> "  [" + at + "] = " + (bits.charAt(at) == '1'))
                .collect(Collectors.joining("\n"));
        Function<String, BigInteger> number =
                bits -> new BigInteger(new StringBuilder(bits).reverse().toString(), 2);
        return Stream.of(
                levels,
                "T:L = " + T + L,
                "T = " + T + L,
                T + ":" + L,
                T + " | " + L,
                L + "\n" + T,
                "10 10 14\n40\n" + T + "\n44\n" + L,
                "40 " + T + "\n44 " + L,
                "k = 2\n" + T + "\n" + L,
                "n=10 k=2 height=4\n|T| = 40, |L| = 44\ninternal nodes (40 bits): " + T + "\nleaf cells (44 bits): " + L
                        + "\nDone in 10 ms",
                "level=0 bits=1110\nlevel=1 bits=110110100100\nlevel=2 bits=011010010101001010101100\nlevel=3 bits="
                        + L,
                "Level 1 1110\nLevel 2 110110100100\nLevel 3 011010010101001010101100\nLeaves " + L,
                "0 1110\n1 110110100100\n2 011010010101001010101100\n3 " + L,
                "L1: 1110\nL2: 110110100100\nL3: 011010010101001010101100\nL4: " + L,
                "{0: '1110', 1: '110110100100', 2: '011010010101001010101100', 3: '" + L + "'}",
                "[1110; 1101, 1010, 0100; 0110, 1001, 0101, 0010, 1010, 1100; " + L + "]",
                "{\n \"k\": 2,\n \"levels\": [\n  \"1110\",\n  \"110110100100\",\n  \"011010010101001010101100\",\n  \""
                        + L + "\"\n ]\n}",
                "([" + listed.apply(T) + "], [" + listed.apply(L) + "])",
                "K2Tree(bitarray('" + T + "'), bitarray('" + L + "'))",
                "array([" + listed.apply(T.substring(0, 22)) + ",\n       " + listed.apply(T.substring(22))
                        + "], dtype=uint8)\narray([" + listed.apply(L) + "], dtype=uint8)",
                " [1] " + listed.apply(T.substring(0, 30)) + "\n[31] " + listed.apply(T.substring(30)) + "\n [1] "
                        + listed.apply(L),
                "(lldb) p T\n(std::vector<bool>) $0 = size=40 {\n" + indexed.apply(T)
                        + "\n}\n(lldb) p L\n(std::vector<bool>) $1 = size=44 {\n" + indexed.apply(L) + "\n}",
                "(gdb) p t\n$1 = std::vector of length 40, capacity 64 = {1 <repeats 3 times>, "
                        + listed.apply(T.substring(3)) + "}\n(gdb) p *l@44\n$2 = {" + listed.apply(L) + "}",
                "$1 = {k = 2, n = 10, T = \"\\355\\244iR\\254\", L = \"3\\\"\\022B\\202\\240\"}",
                "(gdb) x/5xb T\n0x404030 <T>:\t0xb7\t0x25\t0x96\t0x4a\t0x35\n(gdb) x/6xb L\n0x404038 <L>:\t0xcc\t0x44\t0x48\t0x42\n0x40403c <L+4>:\t0x41\t0x05",
                "(gdb) p/t T\n$1 = {10110111, 100101, 10010110, 1001010, 110101}\n(gdb) p/t L\n$2 = {11001100, 1000100, 1001000, 1000010, 1000001, 101}",
                "Dec 24, 2025 10:01:11 AM K2Tree main\nINFO: T " + T
                        + "\nDec 24, 2025 10:01:11 AM K2Tree main\nINFO: L " + L,
                "\u001b[32m[1700000001.101] debug\u001b[0m tree_bits=" + T + " leaf_bits=" + L,
                "T = 0000\nL =\nafter the insertions\nT = " + T + "\nL = " + L,
                "ed a4 69 52 ac\n33 22 12 42 82 a0",
                "e d a 4 6 9 5 2 a c 3 3 2 2 1 2 4 2 8 2 a",
                "0b" + T + " 0b" + L.substring(2),
                "| 1 | 1110 |\n| 2 | 110110100100 |\n| 3 | 011010010101001010101100 |\n| 4 | " + L + " |",
                "   " + "0123456789".repeat(4) + "\nT: " + T + "\n   " + "0123456789".repeat(5) + "\nL: " + L,
                "$1 = {" + listed.apply(T.substring(0, 38)) + ", 0 <repeats 62 times>}\n$2 = {"
                        + listed.apply(L.substring(0, 43)) + ", 0 <repeats 57 times>}",
                "e\nd a 4\n6 9 5 2 a c\n3 3 2 2 1 2 4 2 8 2 a".replaceAll("(\\w)", "0x$1"),
                "[224]\n[218, 64]\n[105, 82, 172]\n[51, 34, 18, 66, 130, 160]",
                "T = " + number.apply(T) + "\nL = " + number.apply(L),
                number.apply(T + L).toString(),
                new BigInteger(T, 2) + "\n" + new BigInteger(L, 2),
                "00000000: 0a00 0000 b725 964a 35cc 4448 4241 0500  .....%.J5.DHBA..",
                "Matrix:\n" + TestPlan.InputForm.GRID.of(EXAMPLE) + "Result:\n" + levels,
                TestPlan.InputForm.GRID.of(EXAMPLE) + T + "\n" + L,
                (T + L).replaceAll("(.{32})", "$1\n"));
    }

    @ParameterizedTest
    @MethodSource("printouts")
    void readsWhatProgramsAndDebuggersPrint(String text) {
        Verdict verdict = Dumps.check(EXAMPLE, "k2", text);
        assertThat(verdict.message()).startsWith("The dump is a right");
        assertThat(summaryOf(EXAMPLE.with(9, 6, false), "k2", text)).isEqualTo("different-pairs at L[42]");
    }

    @Test
    void theVerdictSaysWhichReadingItTook() {
        assertThat(Dumps.check(EXAMPLE, "k2", "bits\n" + T + L).details())
                .containsExactly("It was read as one bitmap on line 2 that holds T and then L, as bits.");
    }

    @Test
    void aBrwtMayBeOneBitmapWithoutB() {
        Relation matrix = Fixtures.sample("brwt-8x9");
        String bitmap = "011101110 110110101 010110 101101 101101 110110 100 011 0111 1000 1110 0001 0011 1100";
        assertThat(summaryOf(matrix, "brwt", bitmap.replace(" ", ""))).isEqualTo("right");
        assertThat(summaryOf(matrix, "brwt", bitmap.replace("010110", "010111")))
                .isEqualTo("flipped-bit at 0-1[5]");
        assertThat(summaryOf(matrix, "brwt", "B = 10110111010111010110111\n" + bitmap))
                .isEqualTo("flipped-bit at B[22]");
    }

    @Test
    void aBlockTreeNeedsNoNames() {
        Relation matrix = Fixtures.grid("1010", "0101", "0000", "0000");
        assertThat(summaryOf(matrix, "bt2d teach=on", "T:L = 0100 1001\nN = 100; D = 0 0; P1 = -1; O1 = 0 0"))
                .isEqualTo("right");
        assertThat(summaryOf(matrix, "bt2d teach=on", "[0, 1, 0, 0]\n[1, 0, 0, 1]\n[1, 0, 0]\n[0, 0]\n[-1]\n[0, 0]"))
                .isEqualTo("right");
    }

    @Test
    void namesThatAreGivenAreHeldTo() {
        assertThat(summaryOf(EXAMPLE, "k2", "T = " + T + L.substring(0, 4) + "\nL = " + L.substring(4)))
                .isEqualTo("no cause at T[40]");
        assertThat(summaryOf(EXAMPLE, "k2", "T = " + T + "\nL = " + L + "\n\n1010"))
                .isEqualTo("surplus-bits at L[44]");
    }

    @Test
    void slipsInOneStringAreFoundInTheirArrays() {
        assertThat(summaryOf(EXAMPLE, "k2", T.substring(0, 20) + T.substring(24) + L))
                .startsWith("missing-bits at T[");
        assertThat(summaryOf(EXAMPLE, "k2", T + L + "0100")).isEqualTo("surplus-bits at L[44]");
        assertThat(summaryOf(EXAMPLE, "k2", T + L + "0000")).isEqualTo("padding at L[44]");
        assertThat(summaryOf(EXAMPLE, "k2", "1\n" + T + "\n" + L)).startsWith("root-bit");
        TreeShape tree = Fixtures.instance(EXAMPLE, "k2").structure().tree();
        assertThat(Dumps.check(EXAMPLE, "k2", Dumps.depthFirst(tree, tree.root()))
                        .message())
                .contains("Cause (depth-first): The dump is right in depth-first order");
        String reversed = Arrays.stream(Dumps.words(T + L, Byte.SIZE, true))
                .mapToObj(word -> Long.toBinaryString(word | 256).substring(1))
                .collect(Collectors.joining(" "));
        assertThat(summaryOf(EXAMPLE, "k2", reversed)).startsWith("bit-order");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Segmentation fault",
                "The answer is 42",
                "Exception in thread \"main\" java.lang.ArrayIndexOutOfBoundsException: Index 10 out of bounds for length 10\n\tat K2.main(K2.java:11)",
                "3 1 4 1 5 9 2 6 5 3 5 8 9 7 9",
                "0000000000000000000000000000000000000000000000000000000000000000000000000000000000000",
                "T = [1 1 1 ... 1 0 0]\nL = [0 0 1 ... 0 1 0]"
            })
    void whatComesNowhereNearIsUnreadable(String text) {
        assertThatThrownBy(() -> Dumps.check(EXAMPLE, "k2", text))
                .isInstanceOf(UnreadableDumpException.class)
                .hasMessageStartingWith("dump");
    }

    @Test
    void damagedPrintoutsGiveAVerdictOrAClearMessage() {
        Random random = new Random(5);
        printouts().forEach(text -> {
            for (int round = 0; round < 2; round++) {
                byte[] damaged = Damage.to(text.getBytes(StandardCharsets.UTF_8), random);
                try {
                    assertThat(Dumps.check(EXAMPLE, "k2", damaged).headline()).isNotEmpty();
                } catch (InputException refusal) {
                    assertThat(refusal).hasMessageStartingWith("dump");
                }
            }
        });
    }

    @Test
    void arrowsAndDebuggersFormsAreRead() {
        String ones = IntStream.range(0, T.length() + L.length())
                .filter(at -> (T + L).charAt(at) == '1')
                .mapToObj(at -> "[" + at + "] = 1")
                .collect(Collectors.joining(", "));
        for (String text : List.of(
                "upper -> " + T + "\nlower -> " + L,
                "b'" + T + "'\nb'" + L + "'",
                "$1 = std::bitset = {" + ones + "}")) {
            assertThat(summaryOf(EXAMPLE, "k2", text)).as(text).isEqualTo("right");
        }
    }

    @Test
    void aLongDumpWithAllItsNamesIsJudgedByThem() {
        String spaced = "T = " + T + " ".repeat(1 << 20) + "\nL = 1" + L.substring(1);
        assertThat(summaryOf(EXAMPLE, "k2", spaced)).endsWith(" at L[0]");
    }

    @Test
    void whatIsWrongInManyWaysGetsNoCause() {
        assertThat(Dumps.check(EXAMPLE, "k2", "T = 1111" + T.substring(4) + "\nL = 0000" + L.substring(4))
                        .details())
                .contains("No single usual mistake explains the whole dump.");
        assertThatThrownBy(() -> RelationReader.read("dump", "T = -123456789012345678901234567\nL = 3", Format.DUMP))
                .hasMessageContaining("neither bits nor words");
    }
}
