package org.relscope.internal.debug.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceNotation;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.printout.DumpText;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Dumps;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

/** The dumps here are worked out from the definitions. Their subjects are the bitmap 0110 1000 1010 0101 1100 10, and abracadabra. */
class SequenceCheckerTest {
    private static final String BITS = "0110100010100101110010";
    private static final Relation BITMAP =
            Sequences.relationOf(Sequence.of(Alphabet.BITS, BITS.length(), position -> BITS.charAt(position) - '0'));
    private static final Relation STRING = Sequences.relationOf(
            Sequence.ofCharacters("abracadabra".codePoints().toArray()));

    private static Verdict check(String spec, String dump) {
        boolean isBitmap = Catalogue.spec(spec).type().subject() == SubjectKind.BITMAP;
        return Dumps.check(
                isBitmap ? BITMAP : STRING,
                spec,
                dump.replace("$B", "B = " + BITS).replace(";", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bitmap | $B; superblocks = 0 7; blocks = 0 2 3 5 0 2
        bitmap | 0110 1000 1010 0101 1100 10
        bitmap | words = [0x13a516]; blocks: [0, 2, 3, 5, 0, 2]
        bitmap | bits = {1, 2, 4, 8, 10, 13, 15, 16, 17, 20}
        dynamic-bitmap | $B
        rrr block=3 | classes = 2 1 1 1 1 3 1 0; offsets = 0 1 0 1 1 0 0 0
        elias-fano | upper = 101010010101010110010; lower = 1 0 0 0 0 1 1 0 1 0
        wt | B = 00101010010; B0 = 0100010; B1 = 1011; B11 = 101
        wt | 00101010010; 0100010 1011; 101
        wt | root 00101010010; left 0100010; right 1011; right 101
        wt arity=4 | B = 01302030130; B3 = 101
        wt shape=huffman | B = 10010101001; B0 = 011101; B01 = 1001; B010 = 01
        wm | level0 = 00100000010; level1 = 00010100000; level2 = 01000100001; zeros = 9 9 8
        """)
    void aRightDumpIsReadInManyForms(String spec, String dump) {
        assertThat(check(spec, dump).message()).matches("The dump is a right .* of the (bitmap|string)\\..*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bitmap | $B; blocks = 0 2 4 5 0 2 | wrong-entry | blocks[2] is 4 and should be 3 (the ones of superblock 0 before block 2, which starts at position 8)
        bitmap | $B; superblocks = 7 10; blocks = 2 3 5 7 2 3 | inclusive-counters | (the ones before superblock 0, which
        bitmap | $B; blocks = 0 2 3 5 7 9 | absolute-blocks | blocks[4] is 7 and should be 0
        bitmap | $B; blocks = 2 1 2 2 2 1 | unsummed-counters | blocks[0]
        bitmap | $B; blocks = 0 3 4 5 1 3 | first-bit-counted | blocks[1]
        bitmap | $B; superblocks = 0 7 10; blocks = 0 2 3 5 0 2 | closing-counter | superblocks[2] is 10 and should not be there
        bitmap | $B; blocks = 0 2 3 5 0 | missing-counter | blocks[5] is missing
        bitmap | $B; superblocks = 0 7; blocks = 0 3 0 | wrong-block | -p block=8 -p superblock=16
        bitmap | B = 0110100011100101110010 | different-symbols | (position 9, in block 2 and superblock 0)
        bitmap | B = 0110100011100101110010; blocks = 0 2 3 5 0 2 | flipped-bit | differs from the bitmap at position 9
        bitmap | B = 0100111010010100010110 | reversed | B[2]
        bitmap | B = 1001011101011010001101 | inverted | B[0]
        bitmap | B = 0110000101011010001101 | bit-order | 16 positions, first at 4
        bitmap | B = 0001011010100101010011 | bit-order | word of 8
        rrr block=3 | classes = 2 1 1 1 1 3 1 0; offsets = 00 01 00 01 01 00 | bit-order | bit 0 of the offset of block 1, which has class 1 and offset 1
        rrr block=3 | classes = 2 1 1 1 1 3 1 0; offsets = 2 1 2 1 1 0 2 0 | offset-order | block 0
        elias-fano | high = 10101001010101011001; low = 1 0 0 0 0 1 1 0 1 0 | open-buckets | the 0 that closes bucket 10
        elias-fano | high = 110101101101100110; low = 1 0 0 0 0 1 1 0 1 0 | - | high[1]
        wt | B = 00100010010; B0 = 00010000; B1 = 101; B00 = 0100010 | wrong-split | B[4] is 0 and should be 1 (the root, for the symbol c at position 4)
        wt | B = 00101010010; B0 = 0100010; B1 = 1011; B11 = 111 | different-symbols | (level 2, node 11, for the symbol d at position 6)
        wt shape=huffman | B = 00101010010; B0 = 0100010; B1 = 1011; B11 = 101 | wrong-shape | shape=balanced
        wm | B0 = 00100000010; B1 = 00010100000; B2 = 01000100001; Z = 2 2 3 | ones-counted | (the zeros of level 0)
        wm | B0 = 00100000010; B1 = 00010100000; B2 = 01000100100 | tree-order | level 2
        gmr | pi = 0 3 5 7 1 4 6 2 2 0 1; X = 111101010101010100010 | inverse-permutation | π[1] is 3 and should be 4 (the place in chunk 0
        """)
    void aWrongDumpIsExplained(String spec, String dump, String cause, String words) {
        Verdict verdict = check(spec, dump);
        assertThat(verdict.message()).contains(words).doesNotContain("pair", "row", "column", "matrix");
        assertThat(verdict.cause().map(Cause::id).orElse("-"))
                .as(verdict.message())
                .isEqualTo(cause);
    }

    @Test
    void wordsThatAreAllZeroAreNotTakenForTooFewBits() {
        Relation zeros = Sequences.relationOf(Sequence.of(Alphabet.ofNumbers(2), 70, position -> 0));
        assertThat(Dumps.check(zeros, "wm", "B0 = 0 0 0\nZ = 70").matches()).isTrue();
        assertThat(Dumps.check(zeros, "wm", "B0 = 0 0 0 0\nZ = 70").matches()).isFalse();
    }

    @Test
    void aDumpIsDecodedByItselfIfItTellsEnough() {
        String tree = "B = 00101010010\nB0 = 0100010\nB1 = 1011\nB11 = 101\n";
        DecodedDump decoded =
                DecodedDump.of(DumpText.parse("dump", "length = 11\nalphabet = 5\n" + tree), Catalogue.spec("wt"));
        assertThat(Sequences.in(decoded.relation()).orElseThrow().toArray())
                .containsExactly(0, 1, 4, 0, 2, 0, 3, 0, 1, 4, 0);
        assertThat(decoded.violation()).isEmpty();
        assertThatThrownBy(() -> DecodedDump.of(DumpText.parse("dump", tree), Catalogue.spec("wt")))
                .hasMessageContaining("must state \"length");
    }

    @Property(seed = "1", tries = 25)
    void rightArraysDecodeAndAnyWrongEntryIsFoundAndPlaced(@ForAll long seed) {
        Random random = new Random(seed);
        Stream.of(SubjectKind.BITMAP, SubjectKind.STRING)
                .flatMap(kind -> Catalogue.madeFor(kind).stream())
                .forEach(type -> {
                    Alphabet alphabet = type.subject() == SubjectKind.BITMAP
                            ? Alphabet.BITS
                            : Alphabet.ofNumbers(2 + random.nextInt(9));
                    int period = 1 + random.nextInt(40);
                    int[] pattern = random.ints(period, 0, alphabet.size()).toArray();
                    Sequence sequence = Sequence.of(
                            alphabet, 1 + random.nextInt(random.nextBoolean() ? 30 : 400), at -> pattern[at % period]);
                    Instance instance = Fixtures.randomInstance(random, type, Sequences.relationOf(sequence));
                    ExpectedArrays expected = new ExpectedArrays(instance);
                    boolean isHuffman = instance.spec().settings().containsKey("shape");
                    assertThat(((SequenceNotation) expected.notation())
                                    .sequenceIn(expected.right(), instance.spec(), sequence.length(), alphabet)
                                    .map(Sequence::toArray)
                                    .orElse(new int[0]))
                            .as(instance.spec().title())
                            .isEqualTo(isHuffman ? new int[0] : sequence.toArray());
                    for (String name : isHuffman ? List.<String>of() : someOf(expected.right(), random)) {
                        assertFound(expected, name, random);
                    }
                });
    }

    private static List<String> someOf(ArraySet arrays, Random random) {
        List<String> names = new ArrayList<>(arrays.names());
        names.removeIf(name -> arrays.get(name).length() == 0);
        Collections.shuffle(names, random);
        return names.subList(0, Math.min(3, names.size()));
    }

    private static void assertFound(ExpectedArrays expected, String name, Random random) {
        DumpedArray right = expected.right().get(name);
        long at = random.nextLong(right.length());
        long change = expected.notation().isBitmap(name)
                ? 1
                : List.of(1L, 5L, -1L, 1L << 40).get(random.nextInt(4));
        DumpedArray wrong =
                DumpedArray.ofNumbers(right.length(), index -> right.get(index) ^ (index == at ? change : 0));
        Checker checker = new Checker(expected.instance());
        Verdict verdict = checker.check(Dump.of("dump", expected.right().with(name, wrong)), Progress.NONE);
        assertThat(verdict.first().map(Difference::position)).contains(new Position(name, at));
        assertThat(verdict.first().flatMap(Difference::place)).isPresent();
        assertThat(verdict.cause().map(Cause::id).orElseThrow())
                .as(verdict.message())
                .isIn(Cause.FLIPPED_BIT, Cause.WRONG_ENTRY, Cause.DIFFERENT_SYMBOLS, "bit-order");
        assertThat(checker.align(verdict).stream()
                        .flatMap(array -> LongStream.range(0, array.slots())
                                .filter(array::differsAt)
                                .mapToObj(array::describe)))
                .singleElement()
                .asString()
                .endsWith(verdict.first().flatMap(Difference::place).orElseThrow());
    }
}
