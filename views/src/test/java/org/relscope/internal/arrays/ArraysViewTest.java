package org.relscope.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;
import org.relscope.relation.Relation;

class ArraysViewTest {
    private static Painting drawn(ArraysView view) {
        return Painting.of(view, 1300, 320);
    }

    private static Box boxOf(ArraysView view, String array, int first, int last) {
        return IntStream.of(first, last)
                .mapToObj(index -> view.boxOf(new Selection.OfEntry(new Position(array, index)))
                        .orElseThrow())
                .reduce(Box::union)
                .orElseThrow();
    }

    private static boolean rings(Box outline, Box entries) {
        return outline.within(entries).equals(entries) && outline.width() < entries.width() + 8;
    }

    @Test
    void theBitmapsStandUnderTheirLevelsAndPositions() {
        ArraysView view = new ArraysView(Examples.atRest(Examples.K2, "k2"));
        Painting painting = drawn(view);
        assertThat(painting.textsIn(List.of(boxOf(view, "T", 0, 39), boxOf(view, "L", 0, 43))))
                .containsExactly(Examples.T, Examples.L);
        assertThat(painting.lines()).contains("level 1 level 2 level 3", "0 4 8 12 16 20 24 28 32 36");
        assertThat(painting.boxOf("level 3").x())
                .isEqualTo(boxOf(view, "T", 16, 16).x());
        assertThat(painting.texts()).contains("40 bits", "44 bits");
        assertThat(painting.fills(LIGHT.level(2))).hasSize(6);
    }

    @Test
    void aRankNumbersTheOnesUpToItsPosition() {
        ArraysView view = new ArraysView(Examples.lookingUp(2, "rank"));
        Painting painting = drawn(view);
        assertThat(painting.texts()).contains("rank₁(T, 13) = 9");
        assertThat(painting.outlines(LIGHT.accent()))
                .singleElement()
                .matches(ring -> rings(ring, boxOf(view, "T", 13, 13)));
        List<Box> underTheOnes = IntStream.of(0, 1, 2, 4, 5, 7, 8, 10, 13)
                .mapToObj(one -> boxOf(view, "T", one, one))
                .map(entry -> new Box(entry.x(), entry.bottom(), entry.width(), 14))
                .toList();
        assertThat(painting.textsIn(underTheOnes)).containsExactly("1", "2", "3", "4", "5", "6", "7", "8", "9");
    }

    /** The children of T[37] start at 80, which is 40 in L. */
    @Test
    void anArrowCarriesADescentFromTIntoL() {
        ArraysView view = new ArraysView(Examples.lookingUp(3, "descend"));
        Painting painting = drawn(view);
        Box parent = boxOf(view, "T", 37, 37);
        Box children = boxOf(view, "L", 40, 43);
        assertThat(painting.outlines(LIGHT.accent()))
                .hasSize(2)
                .anyMatch(ring -> rings(ring, parent))
                .anyMatch(ring -> rings(ring, children));
        assertThat(painting.strokes(LIGHT.accent()))
                .anyMatch(arrow -> arrow.joins(parent.grown(5), children.grown(12)));
        assertThat(painting.texts()).anyMatch(text -> text.matches("20·4.*40"));
    }

    /** The paper inserts (9, 2): T[12] becomes 1, and a new group goes into each bitmap. */
    @Test
    void theEntriesThatAnInsertionHasWrittenAreMarked() {
        ArraysView view = new ArraysView(Examples.at(Examples.K2, "dk2", "insert 9 2", 1, "finish"));
        Painting painting = drawn(view);
        assertThat(painting.polygons(LIGHT.accent()))
                .map(mark ->
                        view.pick(mark.centreX(), mark.y() - 8).orElseThrow().line())
                .containsExactly("T[12]", "T[36]", "T[37]", "T[38]", "T[39]", "L[36]", "L[37]", "L[38]", "L[39]");
        assertThat(painting.textsIn(List.of(boxOf(view, "T", 36, 39), boxOf(view, "L", 36, 39))))
                .containsExactly("0100", "0010");
    }

    @Test
    void steppingIntoARankShowsItsCountersInPlaceAndItsSumOnlyAtTheLastStage() {
        Picture picture = Examples.lookingUp(2, "rank");
        Playhead rank = picture.playhead().orElseThrow();
        assertThat(drawn(new ArraysView(picture.with(rank.inStage(OptionalInt.of(1)))))
                        .texts())
                .contains("rank₁(T, 13): 0 + 6 + …");
        ArraysView view = new ArraysView(picture.with(rank.inStage(OptionalInt.of(2))));
        Painting painting = drawn(view);
        assertThat(painting.texts()).contains("0 + 6 + 3 = 9, so rank₁(T, 13) = 9");
        assertThat(painting.textsIn(List.of(boxOf(view, "T", 0, 39), boxOf(view, "L", 0, 43))))
                .containsExactly(Examples.T, Examples.L);
        assertThat(painting.lines()).contains("Superblock 0 16", "Block 0 6 9 13 0");
        assertThat(painting.fills(LIGHT.paper().towards(LIGHT.accent(), 0.3)))
                .hasSize(2)
                .anyMatch(lit -> standsOver(lit, boxOf(view, "T", 8, 15)));
        assertThat(painting.fills(LIGHT.wash())).containsExactly(boxOf(view, "T", 8, 13));
    }

    @Test
    void aBitmapsCountersStandOverItsBitsAndLightUpAsTheSumGrows() {
        ArraysView first = new ArraysView(Examples.at(Examples.BITMAP, "bitmap", "rank 1 21", 1, "read"));
        assertThat(litIn(drawn(first), first)).containsExactly("superblocks[1]");

        ArraysView view = new ArraysView(Examples.at(Examples.BITMAP, "bitmap", "rank 1 21", 1, "scan"));
        Painting painting = drawn(view);
        assertThat(painting.lines()).contains("superblocks 0 7", "blocks 0 2 3 5 0 2");
        assertThat(standsOver(boxOf(view, "superblocks", 1, 1), boxOf(view, "B", 16, 23)))
                .isTrue();
        assertThat(standsOver(boxOf(view, "blocks", 5, 5), boxOf(view, "B", 20, 23)))
                .isTrue();
        assertThat(litIn(painting, view)).containsExactly("superblocks[1]", "blocks[5]");
        assertThat(painting.fills(LIGHT.wash())).containsExactly(boxOf(view, "B", 20, 21));
        assertThat(painting.texts()).contains("7 + 2 + 1 = 10", "superblocks 2 × 5 bits,  blocks 6 × 4 bits");
    }

    @Test
    void onALongBitmapTheViewGoesToThePositionAndItsCountersStayInSight() {
        Relation ones = Sequences.relationOf(Sequence.of(Alphabet.BITS, 1_000_000, position -> 1));
        ArraysView view = new ArraysView(Examples.at(ones, "bitmap", "rank 1 700100", 2, "read"));
        Painting painting = drawn(view);
        assertThat(view.boxOf(new Selection.OfEntry(new Position("B", 700_100))))
                .isPresent();
        assertThat(painting.lines())
                .contains("superblocks 655360 ← from position 655360", "blocks 44544 ← from position 699904");
        assertThat(painting.marks()).hasSizeLessThan(600);
    }

    @Test
    void countersThatWerePassedFarToTheLeftShowAsTheirSum() {
        Relation ones = Sequences.relationOf(Sequence.of(Alphabet.BITS, 100_000, position -> 1));
        Picture picture = Examples.at(ones, "dynamic-bitmap", "rank 1 20000", 1, "rank");
        Playhead inside = picture.playhead().orElseThrow().inStage(OptionalInt.of(1));
        assertThat(drawn(new ArraysView(picture.with(inside))).lines()).contains("o counters ← further left 16384");
    }

    @Test
    void theBucketsOfEliasFanoAreNumberedInAllThreeArrays() {
        Relation sparse = Sequences.relationOf(Sequence.of(Alphabet.BITS, 16, position -> 0x10C2 >> position & 1));
        Painting painting = drawn(new ArraysView(Examples.atRest(sparse, "elias-fano")));
        assertThat(painting.lines().stream().map(line -> line.replace("bucket ", "")))
                .containsSubsequence("0 1 2 3", "0 1 2 3", "0 1 3");
    }

    private static List<String> litIn(Painting painting, ArraysView view) {
        return painting.fills(LIGHT.accent()).stream()
                .flatMap(lit -> view.pick(lit.centreX(), lit.centreY()).stream())
                .map(Selection::line)
                .toList();
    }

    private static boolean standsOver(Box counter, Box entries) {
        return counter.bottom() < entries.y()
                && counter.x() == entries.x()
                && Math.abs(counter.right() - entries.right()) <= 1;
    }
}
