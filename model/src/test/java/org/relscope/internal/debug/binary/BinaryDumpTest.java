package org.relscope.internal.debug.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.debug.check.ByteMap;
import org.relscope.internal.debug.check.UnreadableDumpException;
import org.relscope.internal.debug.check.Verdict;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.testing.Damage;
import org.relscope.internal.testing.Dumps;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class BinaryDumpTest {
    private static final Relation EXAMPLE = Fixtures.sample("k2-10x10");

    /** Writes bitmaps as some program might: with a header, lengths, padding and stray bytes. */
    private record Packer(
            int width, boolean lowestFirst, boolean isBigEndian, boolean joins, String header, boolean writesLengths) {
        static Packer random(Random random) {
            byte[] header = new byte[random.nextInt(40)];
            random.nextBytes(header);
            return new Packer(
                    8 << random.nextInt(4),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    HexFormat.of().formatHex(header),
                    random.nextBoolean());
        }

        byte[] pack(Collection<String> bitmaps) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            file.writeBytes(HexFormat.of().parseHex(header));
            for (String bits : joins ? List.of(String.join("", bitmaps)) : bitmaps) {
                write(file, bits.length(), writesLengths ? Integer.SIZE : 0);
                Arrays.stream(Dumps.words(bits, width, lowestFirst)).forEach(word -> write(file, word, width));
            }
            write(file, 0, Short.SIZE);
            return file.toByteArray();
        }

        void write(ByteArrayOutputStream file, long word, int bits) {
            for (int shift = 0; shift < bits; shift += Byte.SIZE) {
                file.write((int) (word >>> (isBigEndian ? bits - Byte.SIZE - shift : shift)));
            }
        }
    }

    private static String summaryOf(Relation matrix, String spec, byte[] file) {
        try {
            return Dumps.summary(Dumps.check(matrix, spec, file));
        } catch (UnreadableDumpException unreadable) {
            return UnreadableDumpException.CAUSE;
        }
    }

    private static List<String> regionsOf(Verdict verdict) {
        return verdict.reading().bytes().orElseThrow().get().regions().stream()
                .map(region -> region.start() + " " + region.title())
                .toList();
    }

    @Property(seed = "13", tries = 50)
    void aRightTreeInAnyPackingIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Fixtures.randomRelation(random, 24);
        String spec =
                List.of("k2", "k2", "k2 k=3", "k2ones", "brwt", "binrel-wt").get(random.nextInt(6));
        Packer packer = Packer.random(random);
        TreeShape tree = Fixtures.instance(matrix, spec).structure().tree();
        Collection<String> bitmaps = spec.equals("k2") && random.nextBoolean()
                ? List.of(Dumps.depthFirst(tree, tree.root()))
                : spec.startsWith("k2")
                        ? Dumps.bitmaps(matrix, spec).values()
                        : List.of(String.join("", Dumps.bitmaps(matrix, spec).values()));
        byte[] file = packer.pack(bitmaps);
        assertThat(summaryOf(matrix, spec, file))
                .as("%s %s %s", spec, HexFormat.of().formatHex(file), Fixtures.pairs(matrix))
                .isEqualTo("right");
    }

    @Property(seed = "14", tries = 5)
    void aFaultInAnyPackingGetsTheCauseAndThePositionThatItGetsAsText(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Dumps.tellingRelation(random);
        Packer packer = Packer.random(random);
        Dumps.faults(matrix, "k2", random)
                .forEach((fault, arrays) -> assertThat(summaryOf(matrix, "k2", packer.pack(arrays.values())))
                        .as("%s in %s", fault, packer)
                        .isEqualTo(Dumps.summary(Dumps.check(matrix, "k2", Dumps.named(arrays)))));
    }

    @Property(seed = "15", tries = 10)
    void scatteredWrongBitsInDepthFirstOrderAreFoundWhereTheyBelong(@ForAll long seed) {
        Random random = new Random(seed);
        Relation matrix = Dumps.tellingRelation(random);
        TreeShape tree = Fixtures.instance(matrix, "k2").structure().tree();
        char[] bits = Dumps.depthFirst(tree, tree.root()).toCharArray();
        int[] wrong = random.ints(0, bits.length)
                .distinct()
                .limit(1 + random.nextInt(5))
                .toArray();
        Arrays.stream(wrong).forEach(at -> bits[at] = (char) (bits[at] ^ 1));
        ArraySet found = Dumps.check(matrix, "k2", Packer.random(random).pack(List.of(new String(bits))))
                .reading()
                .arrays();
        assertThat(Dumps.bitmaps(matrix, "k2").entrySet().stream()
                        .mapToLong(array -> IntStream.range(0, array.getValue().length())
                                .filter(at -> found.get(array.getKey()).get(at)
                                        != array.getValue().charAt(at) - '0')
                                .count())
                        .sum())
                .isEqualTo(wrong.length);
    }

    @Test
    void levelsMayLieApartAndBitsMayHaveAByteEach() {
        String[] levels = {
            "1110",
            "110110100100",
            "011010010101001010101100",
            Dumps.bitmaps(EXAMPLE, "k2").get("L")
        };
        assertThat(summaryOf(EXAMPLE, "k2", new Packer(64, true, false, false, "000000", true).pack(List.of(levels))))
                .isEqualTo("right");
        byte[] flags =
                String.join("", levels).replace('0', '\0').replace('1', '\1').getBytes(StandardCharsets.US_ASCII);
        assertThat(Dumps.check(EXAMPLE, "k2", flags).message()).contains("is a right", "one bit to a byte");
    }

    @Test
    void theRegionsOfAnUnknownFileAreNamed() {
        Relation matrix = Fixtures.uniform(40, 70, 1);
        Map<String, String> arrays = Dumps.bitmaps(matrix, "k2");
        String tree = arrays.get("T");
        Packer packer = new Packer(64, false, true, false, "cafed00d" + "00000028" + "0000000000000046", true);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        byte[] packed = packer.pack(arrays.values());
        file.write(packed, 0, packed.length - Short.BYTES);
        for (int end = 0; end < tree.length(); end += 64) {
            packer.write(file, tree.substring(0, end).replace("0", "").length(), Integer.SIZE);
        }
        Verdict verdict = Dumps.check(matrix, "k2", file.toByteArray());
        assertThat(regionsOf(verdict).stream().map(region -> region.substring(region.indexOf(' ') + 1)))
                .containsSubsequence(
                        "unexplained",
                        "side = 40",
                        "pairs = 70",
                        "|T| = " + tree.length(),
                        "T",
                        "padding",
                        "|L| = " + arrays.get("L").length(),
                        "L",
                        "rank samples of T, every 64 bits");
        ByteMap map = verdict.reading().bytes().orElseThrow().get();
        assertThat(byteOf(map, new Position("T", 9))).isEqualTo(21);
        assertThat(map.positionsIn(21)).hasSize(8).startsWith(new Position("T", 8));
    }

    @Test
    void unrelatedBytesAreUnreadable() {
        Random random = new Random(2);
        for (int size : new int[] {20, 300, 5000}) {
            byte[] junk = new byte[size];
            random.nextBytes(junk);
            assertThat(summaryOf(EXAMPLE, "k2", junk)).isEqualTo("unreadable");
            assertThat(summaryOf(EXAMPLE, "k2", new byte[size + 8])).isEqualTo("unreadable");
        }
    }

    /** A 4×4 matrix with a full block and the pair (3, 2), written here from each format's description. */
    private static byte[] small(String format) {
        return HexFormat.of()
                .parseHex(
                        switch (format) {
                            case "kt" ->
                                "04000000" + "0500000000000000" + "01000000" + "0c000000" + "04000000" + "14000000"
                                        + "f9040000" + "00000000";
                            case "k2" ->
                                "0400000000000000" + "02000000" + "0400000000000000" + "0300000000000000" + "f904";
                            default ->
                                "0400000000000000" + "04000000" + "0800000000000000" + "0500000000000000" + "41"
                                        + "3003";
                        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"kt", "k2", "k2 with leaves of 4"})
    void knownLayoutsOpenAndSurviveDamage(String format) {
        Relation matrix = Fixtures.grid("1100", "1100", "0000", "0010");
        byte[] file = small(format);
        assertThat(Fixtures.pairs(RelationReader.read("dump", file, null).relation()))
                .isEqualTo(Fixtures.pairs(matrix));
        Verdict verdict = Dumps.check(matrix, "k2", file);
        assertThat(verdict.matches()).isTrue();
        ByteMap map = verdict.reading().bytes().orElseThrow().get();
        assertThat(map.positionsIn(byteOf(map, new Position("L", 6)))).contains(new Position("L", 6));
        assertThatThrownBy(() -> RelationReader.read("dump", Arrays.copyOf(file, file.length - 1), null))
                .hasMessageContaining("cut short");
        Random random = new Random(4);
        for (int round = 0; round < 600; round++) {
            byte[] damaged = Damage.to(file, random);
            try {
                RelationReader.read("dump", damaged, Format.named(format.substring(0, 2)));
                assertThat(regionsOf(Dumps.check(matrix, "k2", damaged))).isNotEmpty();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("dump");
            }
        }
    }

    @Test
    void aWrongRankSampleIsNoted() {
        byte[] file = small("kt");
        file[file.length - 4] = 3;
        assertThat(Dumps.check(Fixtures.grid("1100", "1100", "0000", "0010"), "k2", file)
                        .notes())
                .containsExactly("the rank sample at byte 32 is 3, but T has 0 ones before position 0");
    }

    @Test
    void theFilesOfOtherProgramsAreRight() throws IOException {
        Path printed = Fixtures.data("../printed");
        try (Stream<Path> files = Files.list(printed)) {
            for (Path file : files.filter(path -> path.toString().matches(".*(\\.txt|10x10.*)"))
                    .toList()) {
                assertThat(summaryOf(EXAMPLE, "k2", Files.readAllBytes(file)))
                        .as("%s", file)
                        .isEqualTo("right");
            }
        }
        for (String spec : List.of("k2", "k2ones", "dk2")) {
            assertThat(summaryOf(Fixtures.sample("ones-8x8"), spec, Files.readAllBytes(printed.resolve("ones-8x8.k2"))))
                    .isEqualTo("right");
        }
        assertThat(regionsOf(Dumps.check(EXAMPLE, "k2", Files.readAllBytes(printed.resolve("k2-10x10.kt")))))
                .containsExactly(
                        "0 side = 10",
                        "4 pairs = 14",
                        "12 levels − 1 = 3",
                        "16 |T| + |L| = 84",
                        "20 |T| = 40",
                        "24 words per rank sample = 20",
                        "28 T",
                        "33 L",
                        "39 padding",
                        "40 rank samples of T, every 640 bits");
        Relation votes = RelationReader.read("votes", Files.readAllBytes(Fixtures.data("wiki-Vote.txt")), null)
                .relation();
        Verdict verdict = Dumps.check(votes, "k2", Files.readAllBytes(printed.resolve("wiki-Vote.kt")));
        assertThat(verdict.matches()).isTrue();
        assertThat(verdict.notes()).isEmpty();
        Relation web = RelationReader.read("web", Files.readAllBytes(printed.resolve("cnr80k.k2")), null)
                .relation();
        assertThat(List.of((long) web.rows(), web.pairs())).containsExactly(80_000L, 820_959L);
    }

    @Test
    void theRegionsOfOtherLayoutsAreNamed() {
        TreeShape tree = Fixtures.instance(EXAMPLE, "k2").structure().tree();
        Packer packer = new Packer(8, true, false, true, "", false);
        assertThat(regionsOf(Dumps.check(EXAMPLE, "k2", packer.pack(List.of(Dumps.depthFirst(tree, tree.root()))))))
                .contains("0 T and L, depth first");
        String bits = String.join("", Dumps.bitmaps(EXAMPLE, "k2").values());
        byte[] flags = bits.replace('0', '\0').replace('1', '\1').getBytes(StandardCharsets.US_ASCII);
        assertThat(regionsOf(Dumps.check(EXAMPLE, "k2", flags))).containsExactly("0 T", "40 L");
        byte[] swapped = packer.pack(List.of((bits + "0000").replaceAll("(.{4})(.{4})", "$2$1")));
        assertThat(Dumps.check(EXAMPLE, "k2", swapped).message())
                .contains("is a right", "the high one of each byte first");
    }

    @Test
    void aFewBytesThatStandForMoreThanCanBeHeldAreRefused() {
        String header = "ffffff7f00000000" + "02000000" + "0000008000000000";
        assertThatThrownBy(() -> RelationReader.read(
                        "full", HexFormat.of().parseHex(header + "0100000000000000" + "00"), Format.K2))
                .hasMessageEndingWith("that fit in this heap");
        byte[] lastCell = HexFormat.of().parseHex(header + "1f00000000000000" + "88".repeat(15) + "08");
        assertThatThrownBy(() -> RelationReader.read("far", lastCell, Format.K2))
                .hasMessageContaining("beyond the largest matrix");
        assertThatThrownBy(() -> RelationReader.read("full", "side = 1000000\nT = 0000\nC = 1000\nL =", Format.DUMP))
                .hasMessageEndingWith("that fit in this heap");
        assertThatThrownBy(() -> RelationReader.read("cut", new byte[] {1, 2, 3}, Format.SDSL))
                .hasMessageContaining("cut short");
    }

    private static int byteOf(ByteMap map, Position entry) {
        return (int) (map.placement().bitOf(entry).orElseThrow() / Byte.SIZE);
    }
}
