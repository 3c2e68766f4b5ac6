package org.relscope.internal.structures.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SubjectKind;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.SequenceStructure;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.catalogue.Catalogue;
import org.relscope.internal.testing.Fixtures;
import org.relscope.internal.testing.PlainScan;
import org.relscope.relation.Region;

/** What the structures of strings store. {@code SequenceContractTest} checks their answers. */
class StringStructuresTest {
    @ParameterizedTest
    @CsvSource({
        "wt, B=00101010010 B0=0100010 B1=1011 B11=101",
        "wt split=larger, B=00100010010 B0=00010000 B1=101 B00=0100010",
        "wt shape=huffman, B=01101010110 B1=110011 B10=01 B11=0101",
        "wt shape=huffman split=larger, B=10010101001 B0=001100 B00=1010 B01=10",
        "wt arity=4, B=01302030130 B3=101",
        "wt arity=4 bitmaps=rrr, B=01302030130 B3=101",
        "wt arity=4 shape=huffman, B=30132323013 B2=01",
        "wm, B0=00100000010 B1=00010100000 B2=01000100001 Z=998",
        "gmr, π=04715263120 X=111101010101010100010 A=111101010101001001010"
    })
    void abracadabraHasTheTextbooksArrays(String spec, String arrays) {
        assertThat(arraysOf(build(text("abracadabra"), spec))).isEqualTo(arrays);
    }

    /** Only the first pair of blocks is new. The others are cabc, abca, bcab and cabc. */
    @Test
    void aBlockTreePointsIntoItsMarkedBlocks() {
        assertThat(arraysOf(build(text("abc".repeat(8)), "bt1d arity=6 leaf=4")))
                .isEqualTo("D1=110000 P1=0000 O1=2012 L=abcabcab C1=211121112211121112 G1=110000100110");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bt1d", "bt1d leaf=1", "bt1d arity=3 leaf=2", "bt1d arity=16 leaf=3"})
    void everyCopyPointsToTheLeftmostOccurrence(String spec) {
        Random random = new Random(1);
        int[] copies = {0};
        for (int round = 0; round < 30; round++) {
            String text = repetitive(random, 1 + random.nextInt(20), 1 + random.nextInt(700), 100);
            TreeShape tree = build(text(text), spec).tree();
            tree.forEachCopy(copy -> {
                Region source = tree.link(tree.nearest(new NodeId(tree.height(), copy)))
                        .orElseThrow()
                        .source();
                assertThat(source.firstColumn())
                        .isEqualTo(text.indexOf(text.substring((int) copy.firstColumn(), (int) copy.lastColumn() + 1)));
                copies[0]++;
            });
        }
        assertThat(copies[0]).isGreaterThan(100);
    }

    @Test
    void aBlockTreeCompressesARepetitiveString() {
        Sequence string = text(repetitive(new Random(1), 1000, 300_000, 20_000));
        assertThat((double) build(string, "bt1d").layout().sizeBits()).isLessThan(string.entropyBits() / 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wt",
                "wt split=larger",
                "wt arity=16",
                "wt arity=3 bitmaps=rrr",
                "wt shape=huffman",
                "wm",
                "bt1d"
            })
    void theLargestNumbersTakeLittleRoom(String spec) {
        Sequence numbers =
                Sequence.ofNumbers(new int[] {Integer.MAX_VALUE - 1, 0, 7, Integer.MAX_VALUE - 2, 1 << 30, 7});
        assertThat(build(numbers, spec).layout().sizeBits()).isLessThan(30_000);
        assertAnswersAsAScan(numbers, spec);
    }

    @Test
    void gmrRefusesAnAlphabetThatItCannotCount() {
        assertThatThrownBy(() -> build(Sequence.ofNumbers(new int[] {Integer.MAX_VALUE - 1, 0}), "gmr"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("as GMR, a string of 2 positions needs at least");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wt", "wt shape=huffman", "wt shape=huffman arity=7", "wm", "gmr", "bt1d"})
    void fiftyThousandSymbolsAreHeld(String spec) {
        int[] symbols = new Random(1).ints(70_000, 0, 50_000).toArray();
        assertAnswersAsAScan(Sequence.ofNumbers(symbols), spec);
    }

    /** Such a string gets the tables that speed queries up. The numbers 3 to 8 never occur. */
    @ParameterizedTest
    @ValueSource(strings = {"wt", "wt split=larger bitmaps=rrr", "wt shape=huffman", "wm"})
    void aLongStringOfFewSymbolsIsHeld(String spec) {
        int[] symbols = new Random(1)
                .ints(1 << 15, 0, 9)
                .map(drawn -> drawn < 6 ? drawn % 3 : drawn + 3)
                .toArray();
        SequenceStructure structure = build(Sequence.ofNumbers(symbols), spec);
        int[] seen = new int[12];
        for (int position = 0; position < symbols.length; position++) {
            int symbol = symbols[position];
            int other = position % seen.length;
            assertThat(structure.access(position, Probe.NONE)).isEqualTo(symbol);
            assertThat(structure.select(symbol, ++seen[symbol], Probe.NONE)).isEqualTo(position);
            assertThat(structure.rank(other, position, Probe.NONE)).isEqualTo(seen[other]);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wt",
                "wt shape=huffman",
                "wt arity=3 split=larger",
                "wt arity=11 shape=huffman",
                "wm",
                "gmr",
                "bt1d"
            })
    void nodesEntriesAndCellsAgree(String spec) {
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            Sequence string = round == 0 ? text("a").removed(0) : PlainScan.random(random, SubjectKind.STRING, 70);
            SequenceStructure structure = build(string, spec);
            assertEntriesAreTheStrings(structure.tree(), structure.tree().root(), string);
            structure.layout().arrays().forEach(array -> {
                for (long index = 0; index < array.length(); index++) {
                    assertLeadsBack(structure, new Position(array.name(), index), string);
                }
            });
        }
    }

    private static void assertEntriesAreTheStrings(TreeShape tree, TreeNode node, Sequence string) {
        assertThat(tree.nearest(node.id())).isEqualTo(node);
        assertThat(tree.describe(node)).noneMatch(fact -> fact.value().isEmpty());
        Entries entries = tree.entries(node).orElseThrow();
        for (long entry = 0; entry < entries.length(); entry++) {
            long position = entries.columnOf(entry);
            assertThat(entries.rowOf(entry)).hasValue(string.get((int) position));
            assertThat(entries.entryOf(position)).isEqualTo(entry);
        }
        tree.children(node).forEach(child -> assertEntriesAreTheStrings(tree, child, string));
    }

    /** An entry that stands for a position is among the entries over that position. */
    private static void assertLeadsBack(SequenceStructure structure, Position stored, Sequence string) {
        TreeShape tree = structure.tree();
        Position named = structure.layout().named(stored);
        TreeNode node = tree.nodeAt(stored).orElseThrow();
        assertThat(tree.describe(stored)).isEqualTo(tree.describe(named));
        boolean countsNothing = stored.array().matches("C[0-9]+")
                || (stored.array().matches("[XA]")
                        && structure
                                        .layout()
                                        .array(stored.array())
                                        .orElseThrow()
                                        .get(stored.index())
                                == 0);
        tree.cellsOf(stored).filter(cells -> !countsNothing).ifPresent(cell -> {
            assertThat(node.region().contains(cell)).isTrue();
            assertThat(cell).isEqualTo(Region.cell(string.get((int) cell.firstColumn()), cell.firstColumn()));
            assertThat(tree.spansOver(cell)).anyMatch(span -> span.contains(named));
        });
    }

    private static void assertAnswersAsAScan(Sequence string, String spec) {
        Instance instance = Fixtures.instance(Sequences.relationOf(string), spec);
        PlainScan scan = new PlainScan(string);
        Random random = new Random(1);
        for (Operation operation : Operation.Group.SEQUENCES.operations()) {
            // Without an algorithm of its own, a count takes two ranks for each symbol.
            boolean isReduced =
                    instance.spec().type().repertoire().reductionOf(operation).isPresent();
            for (int round = 0; round < (isReduced && string.length() > 100 ? 0 : 6); round++) {
                Query query = QueryParser.parse(scan.randomQuery(random, operation), instance.relation());
                Probe probe = round % 2 == 0 ? Probe.NONE : (cost, wording) -> {};
                assertThat(instance.run(query, probe, Progress.NONE).answer().text())
                        .as("%s", query)
                        .isEqualTo(scan.run(query));
            }
        }
    }

    /** Copies of one piece, with a change now and then. */
    private static String repetitive(Random random, int period, int length, int changeEvery) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(
                    i < period || random.nextInt(changeEvery) == 0
                            ? "acgt".charAt(random.nextInt(4))
                            : text.charAt(i - period));
        }
        return text.toString();
    }

    private static String arraysOf(SequenceStructure structure) {
        List<String> arrays = new ArrayList<>();
        structure.layout().forEachNamedArray(array -> arrays.add(array.name() + "=" + array.text(0, array.length())));
        return String.join(" ", arrays);
    }

    private static Sequence text(String characters) {
        return Sequence.ofCharacters(characters.codePoints().toArray());
    }

    private static SequenceStructure build(Sequence string, String spec) {
        return (SequenceStructure) Catalogue.spec(spec).build(Sequences.relationOf(string), Progress.NONE);
    }
}
