package org.relscope.internal.structures.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.structure.DynamicStructure;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.trace.Frame;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.debug.check.DecodedDump;
import org.relscope.internal.debug.dumpfile.DumpFile;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.K2Cursor;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** What the structures tell the Inspector and the views, beyond the answers that the contract suite checks. */
class DescriptionsTest {
    private static final Relation SMALL = Fixtures.grid("0110", "0000", "1010");

    private static TreeShape tree(String spec) {
        return Fixtures.instance(SMALL, spec).structure().tree();
    }

    @Test
    void aBitOfTheCountsIsAPairOrClosesItsLine() {
        // Row by row, B is 110 0 110. Column by column, it is 10 10 110 0.
        assertThat(tree("brwt").describe(new Position("B", 4))).contains(new Fact("Meaning", "the 3rd pair, in row 2"));
        for (String spec : List.of("binrel-wt", "binrel-str")) {
            assertThat(tree(spec).describe(new Position("B", 6)))
                    .contains(new Fact("Meaning", "closes column 2, with 4 pairs so far"));
        }
    }

    @Test
    void theRootOfListsHoldsAllRows() {
        TreeShape lists = tree("lists");
        assertThat(lists.describe(lists.root())).containsExactly(new Fact("Lists", "3"));
        assertThat(List.of(lists.levelNote(0), lists.levelNote(1))).containsExactly("all rows", "1 row");
        assertThat(lists.nearest(new NodeId(1, new Region(0, 1, 0, 3)))).isEqualTo(lists.root());
    }

    @Test
    void aLongRunOfQmxNeedsOnlyItsSelector() {
        Instance full = Fixtures.instance(Fixtures.grid("1".repeat(256)), "qmx");
        assertThat(Fixtures.trace(full, "cell 0 9").frames())
                .anyMatch(frame -> frame.step().caption().contains("has no blocks, and stands for 256 gaps of 1"));
    }

    @Test
    void halfWayThroughAnInsertionEveryEntryStillLeadsToItsOwnNode() {
        Instance before = Fixtures.instance(Fixtures.sample("k2-10x10"), "dk2");
        for (Frame frame : Fixtures.trace(before, "insert 9 2").frames()) {
            TreeShape tree = frame.structure().tree();
            for (StoredArray array : frame.structure().layout().arrays()) {
                for (long index = 0; index < array.length(); index++) {
                    Position entry = new Position(array.name(), index);
                    assertThat(tree.nodeAt(entry).orElseThrow().spans()).contains(entry.span());
                }
            }
        }
    }

    @Test
    void aCursorThatReadsBitByBitGivesTheSameGroups() {
        K2Cursor words =
                ((K2Bits) Fixtures.instance(Fixtures.sample("k2-10x10"), "k2").structure()).cursor();
        K2Cursor single = new K2Cursor() {
            @Override
            public boolean node(int level, long position) {
                return words.node(level, position);
            }

            @Override
            public long rank(int level, long position) {
                return words.rank(level, position);
            }

            @Override
            public long select(long j) {
                return words.select(j);
            }

            @Override
            public boolean leaf(long position) {
                return words.leaf(position);
            }
        };
        assertThat(single.nodes(2, 4, 4)).isEqualTo(words.nodes(2, 4, 4)).isEqualTo(0b1011);
        assertThat(single.cells(0, 4)).isEqualTo(words.cells(0, 4)).isEqualTo(0b1100);
        assertThat(single.wordsAt(1, 0)).isNull();
    }

    @Test
    void aDynamicTreesSizeIsWorkedOutAgainAfterAChange() {
        DynamicStructure tree = (DynamicStructure)
                Fixtures.instance(Relation.empty(999, 999), "dk2").structure();
        long before = tree.layout().sizeBits();
        Fixtures.uniform(999, 3000, 1).forEach((row, column) -> tree.set(row, column, true, Probe.NONE));
        assertThat(tree.layout().sizeBits())
                .isGreaterThan(tree.layout().dataBits())
                .isGreaterThan(before);
    }

    @Test
    void aDumpThatNoMatrixHasIsRefusedWithItsRule() {
        assertThat(ruleBrokenBy("structure = binrel-wt\nrows = 1\ncolumns = 1\nB = 110", "binrel-wt"))
                .contains("a column has two pairs, but there is only one row");
        assertThat(ruleBrokenBy("k = 3\nT = " + "000000001".repeat(19) + "\nL = 000000001", "k2"))
                .contains("beyond the largest matrix");
    }

    private static String ruleBrokenBy(String dump, String spec) {
        return DecodedDump.of(DumpFile.read(Input.of("dump", dump)), Catalogue.spec(spec))
                .violation()
                .orElseThrow()
                .toString();
    }
}
