package org.relscope.internal.graph;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** One row or column, with the rows that lead to it and the columns that it leads to, both in ascending order. */
record Neighbourhood(Relation relation, Selection.OfLine centre, LongList sources, LongList targets) {
    private static final int LABELS_COMPARED = 64;

    static Neighbourhood of(Relation relation, Selection.OfLine centre) {
        LongList sources = new LongList();
        LongList targets = new LongList();
        if (centre.axis() == Axis.COLUMNS || isOneSided(relation)) {
            relation.forEachIn(Axis.COLUMNS.line(relation, centre.index()), (row, column) -> sources.add(row));
        }
        if (centre.axis() == Axis.ROWS || isOneSided(relation)) {
            relation.forEachIn(Axis.ROWS.line(relation, centre.index()), (row, column) -> targets.add(column));
        }
        return new Neighbourhood(relation, centre, sources, targets);
    }

    /** Whether row i and column i are the same thing. */
    static boolean isOneSided(Relation relation) {
        return relation.rows() == relation.columns()
                && IntStream.range(0, LABELS_COMPARED)
                        .allMatch(index -> relation.rowLabels()
                                .nameOf(index)
                                .equals(relation.columnLabels().nameOf(index)));
    }

    /** What is selected, or else the line that the query asks about, or else the row of the step. */
    static Selection.OfLine centreOf(Picture picture) {
        Relation relation = picture.relation();
        return Stream.of(
                        picture.selected().flatMap(Focus::region).stream(),
                        picture.queried().stream().filter(region -> region.height() == 1 || region.width() == 1),
                        picture.stepNode().map(TreeNode::region).stream())
                .flatMap(regions -> regions)
                .filter(relation.bounds()::overlaps)
                .map(region -> region.width() == 1 && region.height() > 1
                        ? new Selection.OfLine(Axis.COLUMNS, region.firstColumn())
                        : new Selection.OfLine(Axis.ROWS, region.firstRow()))
                .findFirst()
                .orElse(new Selection.OfLine(Axis.ROWS, 0));
    }

    /** The place in its list of the first neighbour whose pair lies in a region. */
    OptionalInt firstIn(Region cells) {
        return IntStream.concat(
                        IntStream.range(0, targets.size())
                                .filter(i -> cells.contains(Region.cell(centre.index(), targets.get(i)))),
                        IntStream.range(0, sources.size())
                                .filter(i -> cells.contains(Region.cell(sources.get(i), centre.index()))))
                .findFirst();
    }
}
