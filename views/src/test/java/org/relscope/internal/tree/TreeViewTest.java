package org.relscope.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relscope.internal.drawing.Palette.LIGHT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.internal.testing.Examples;
import org.relscope.internal.testing.Painting;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

class TreeViewTest {
    private static Box boxOf(View view, int level, Region cells) {
        return view.boxOf(new Selection.OfNode(new NodeId(level, cells))).orElseThrow();
    }

    @Test
    void theLevelsReadAsTAndThenL() {
        Painting painting = Painting.of(ConceptViews.of(Examples.atRest(Examples.K2, "k2")), 1200, 500);
        assertThat(painting.in(new Box(TreePainter.GUTTER, 0, 1200, 500)).closedUp())
                .containsExactly("1110", "110110100100", "011010010101001010101100", Examples.L);
        assertThat(painting.in(new Box(0, 0, TreePainter.GUTTER, 500)).lines())
                .containsExactly(
                        "root", "16×16", "level 1", "8×8", "level 2", "4×4", "level 3", "2×2", "level 4", "cells");
    }

    /** The paper finds the bits 0100 under T[2], and 1010 in L. */
    @ParameterizedTest
    @CsvSource({"1, 0100", "2, 1100", "3, 1010"})
    void aDescentRingsTheNodeAndItsChildren(int descent, String children) {
        Painting painting = Painting.of(ConceptViews.of(Examples.lookingUp(descent, "descend")), 1200, 500);
        assertThat(painting.textsIn(painting.outlines(LIGHT.accent()))).containsExactly("1", children);
    }

    @Test
    void thePathFromTheRootIsLit() {
        View view = ConceptViews.of(Examples.lookingUp(2, "read"));
        List<Painting.Line> lit = Painting.of(view, 1200, 500).strokes(LIGHT.accent());
        Box quadrant = boxOf(view, 1, Region.square(8, 0, 8)).grown(2);
        assertThat(lit).hasSize(2);
        assertThat(lit.get(0).joins(boxOf(view, 0, Region.square(0, 0, 16)).grown(2), quadrant))
                .isTrue();
        assertThat(lit.get(1)
                        .joins(quadrant, boxOf(view, 2, Region.square(8, 4, 4)).grown(2)))
                .isTrue();
    }

    /** The root has a 1 for each column with a pair in rows A to D, and another bitmap for E to H. */
    @Test
    void aNodeOfABrwtShowsBothBitmapsAndTheRankOnOne() {
        View view = ConceptViews.of(Examples.at(Examples.BRWT, "brwt", "successors C", 1, "rank"));
        Painting painting = Painting.of(view, 1200, 700);
        assertThat(painting.in(boxOf(view, 0, new Region(0, 7, 0, 8))).closedUp())
                .anyMatch(line -> line.endsWith("011101110"))
                .anyMatch(line -> line.endsWith("110110101"));
        assertThat(painting.texts()).contains("rank₁(A–D, 8) = 6");
    }

    @ParameterizedTest
    @CsvSource({
        "wt, 1, 0, 1, abaaaba, B00100010",
        "wt shape=huffman, 2, 1, 4, brbr, B110101",
        "wm, 1, 0, 4, abacadabarr, B100010100000"
    })
    void aNodeOfAStringShowsItsLettersOverItsBits(
            String structure, int level, int least, int greatest, String letters, String bits) {
        View view = ConceptViews.of(Examples.atRest(text("abracadabra"), structure));
        Painting painting = Painting.of(view, 1200, 700);
        assertThat(painting.in(boxOf(view, level, new Region(least, greatest, 0, 10)))
                        .closedUp())
                .endsWith(letters, bits);
    }

    @Test
    void aWaveletMatrixDrawsALineAfterTheZerosOfTheLevelAbove() {
        View view = ConceptViews.of(Examples.atRest(text("abracadabra"), "wm"));
        List<Painting.Line> lines = Painting.of(view, 1200, 700).strokes(LIGHT.ink());
        Box firstOne = view.boxOf(new Selection.OfEntry(new Position("B1", 9))).orElseThrow();
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0).fromX()).isCloseTo(firstOne.x(), within(1.0));
    }

    @Test
    void aBlockTreesCopiesShowTheirOffsets() {
        View view = ConceptViews.of(Examples.atRest(text("abc".repeat(8)), "bt1d arity=6 leaf=4"));
        Painting painting = Painting.of(view, 1200, 700);
        assertThat(painting.texts()).contains("⟨1⟩", "⟨2⟩");
        assertThat(painting.in(boxOf(view, 1, new Region(0, 2, 16, 19))).closedUp())
                .endsWith("bcab");
    }

    @Test
    void aLongBlockShowsThePositionThatIsFollowed() {
        View view = ConceptViews.of(Examples.at(text("abcde".repeat(400)), "bt1d", "access 777", 1, "read"));
        Painting painting = Painting.of(view, 1200, 700);
        assertThat(painting.in(boxOf(view, 1, new Region(0, 4, 0, 1023))).texts())
                .contains("777");
    }

    private static Relation text(String characters) {
        return Sequences.relationOf(
                Sequence.ofCharacters(characters.codePoints().toArray()));
    }

    @ParameterizedTest
    @CsvSource({"k2, 1900, 1000", "k2, 800, 400", "brwt, 1900, 1000", "binrel-wt, 1000, 600"})
    void zoomingInKeepsANodeUnderThePointer(String structure, int width, int height) {
        Picture picture = Examples.atRest(Examples.BRWT, structure);
        for (TreeNode node : picture.tree().pathTo(new NodeId(Integer.MAX_VALUE, Region.cell(0, 2)))) {
            View view = ConceptViews.of(picture);
            view.resize(new Size(width, height));
            Box before = boxOf(view, node.level(), node.region());
            double y = before.y() + TreeGeometry.NODE_HEIGHT / 2;
            for (int notch = 0; notch < 8; notch++) {
                view.zoom(1.2, before.centreX(), y);
                Box after = boxOf(view, node.level(), node.region());
                assertThat(after.centreX()).isCloseTo(before.centreX(), within(0.5));
                assertThat(y).isBetween(after.y(), after.bottom());
            }
        }
    }
}
