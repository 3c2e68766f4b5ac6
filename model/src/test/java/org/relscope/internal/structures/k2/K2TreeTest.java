package org.relscope.internal.structures.k2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.testing.Fixtures.bits;
import static org.relscope.internal.testing.Fixtures.instance;
import static org.relscope.internal.testing.Fixtures.sample;
import static org.relscope.internal.testing.Fixtures.trace;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Trace;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.testing.Fixtures;
import org.relscope.relation.Relation;

class K2TreeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k2 | 1110110110100100011010010101001010101100 | 00110011001000100001001001000010100000101010
            k2 k=4,2 | 1110011001000000011010010010010110101100 | 00110011001000100100000100100010100000101010
            dk2 k=4,2 | 1110011001000000011010010010010110101100 | 00110011001000100100000100100010100000101010
            k2 k=3 | 110100000110101001100000000011000000 | 000001000000110000110000000100000011001100100000000100010000000100000000
            """)
    void storesTheBitsOfThePaper(String spec, String t, String l) {
        Structure structure = instance(sample("k2-10x10"), spec).structure();
        assertThat(bits(structure, "T")).isEqualTo(t);
        assertThat(bits(structure, "L")).isEqualTo(l);
    }

    @Test
    void foldsBlocksOfOnes() {
        Structure structure = instance(sample("ones-8x8"), "k2ones").structure();
        assertThat(bits(structure, "T")).isEqualTo("0111001010000001");
        assertThat(bits(structure, "C")).isEqualTo("1100000000");
        assertThat(bits(structure, "L")).isEqualTo("100011100001");
    }

    @Test
    void hasAtLeastOneLevel() {
        assertThat(bits(instance(Relation.empty(10, 10), "k2").structure(), "T"))
                .isEqualTo("0000");
        Structure single = instance(Fixtures.grid("1"), "k2").structure();
        assertThat(bits(single, "T")).isEmpty();
        assertThat(bits(single, "L")).isEqualTo("1000");
    }

    @Test
    void walksToACellAsThePaperDoes() {
        Trace trace = trace(instance(sample("k2-10x10"), "k2"), "cell 9 6");
        assertThat(trace.frames())
                .extracting(frame -> frame.step().brief())
                .containsExactly(
                        "start at the root",
                        "T[2] = 1",
                        "rank₁(T, 2) = 3",
                        "children at 3·4 = 12",
                        "T[13] = 1",
                        "rank₁(T, 13) = 9",
                        "children at 9·4 = 36",
                        "T[37] = 1",
                        "rank₁(T, 37) = 20",
                        "children at 20·4 = 80",
                        "L[42] = 1",
                        "answer: true");
        assertThat(trace.frames().get(trace.lastIndex()).cost()).isEqualTo(new Cost(3, 0, 4, 0, 0, 0));
    }

    @Test
    void climbsFromALeafBitBySelect() {
        Trace trace = trace(instance(sample("k2-10x10"), "k2"), "locate 42");
        assertThat(trace.frames())
                .filteredOn(frame -> frame.step().action() instanceof Action.Select)
                .extracting(frame -> frame.step().brief())
                .containsExactly("select₁(T, 20) = 37", "select₁(T, 9) = 13", "select₁(T, 3) = 2");
        assertThat(trace.answer().text()).isEqualTo("9,6");
    }

    @Test
    void aVocabularyDecodesToTheLeavesOfThePlainTree() {
        Structure coded = instance(sample("repetitive"), "k2 leaf=4").structure();
        Structure plain = instance(sample("repetitive"), "k2 k=2,2,2,4").structure();
        assertThat(bits(coded, "T")).isEqualTo(bits(plain, "T"));
        assertThat(bits(coded, "L")).isEqualTo(bits(plain, "L"));
        assertThat(coded.layout().dataBits()).isLessThan(plain.layout().dataBits());
    }

    @Test
    void anEditRebuildsAndCountsWhatChanged() {
        Trace trace = trace(instance(Fixtures.grid("10", "00"), "k2"), "insert 1 1");
        assertThat(trace.frames())
                .extracting(frame -> frame.step().brief())
                .containsExactly("insert 1 1", "rebuilt, 1 changed", "answer: true");
        assertThat(trace.frames())
                .extracting(frame -> bits(frame.structure(), "L"))
                .containsExactly("1000", "1001", "1001");
    }

    @Test
    void holdsARealWebGraph() {
        Relation graph = RelationReader.read(Fixtures.data("cnr-2000.graph"), null, Progress.NONE)
                .relation();
        Instance plain = instance(graph, "k2");
        assertThat(Fixtures.sha256Start(bits(plain.structure(), "T"))).isEqualTo("a7ce1cb4d7bcf1d8");
        assertThat(Fixtures.sha256Start(bits(plain.structure(), "L"))).isEqualTo("adcc7597e1909473");
        assertThat(plain.structure().layout().arrays())
                .extracting(StoredArray::length)
                .containsExactly(5_922_240L, 5_323_924L);
        assertThat(Fixtures.run(plain, "successors 0").answer().text()).isEqualTo("1 4 8 219 220");
        assertThat((double) plain.structure().layout().sizeBits() / (double) graph.pairs())
                .isLessThan(3.65);

        assertThat(instance(graph, "k2ones").structure().layout().arrays())
                .extracting(StoredArray::length)
                .containsExactly(5_541_380L, 3_285_245L, 3_483_164L);
        assertThat((double) instance(graph, "k2 leaf=4").structure().layout().sizeBits() / (double) graph.pairs())
                .isLessThan(2.9);
    }
}
