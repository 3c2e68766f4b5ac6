package org.relscope.internal.structures.k2;

import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Step;
import org.relscope.relation.Region;

/** The first step of each query, and the narrator that carries on from there. */
final class K2Openings {
    private K2Openings() {}

    static K2Narrator cell(K2Structure structure, Probe probe, int row, int column) {
        return open(
                structure,
                probe,
                K2Listings.CELL,
                Region.cell(row, column),
                "Is " + Words.cell(row, column) + " a pair? ");
    }

    static K2Narrator line(K2Structure structure, Probe probe, Axis axis, int index) {
        boolean isRow = axis == Axis.ROWS;
        long last = structure.levels().subdivision().side(0) - 1;
        String listing = K2Listings.SEARCH
                .replace("{title}", isRow ? "successors(r)" : "predecessors(c)")
                .replace("{meets}", isRow ? "row r crosses" : "column c crosses")
                .replace("{result}", axis.other().noun());
        return open(
                structure,
                probe,
                listing,
                isRow ? new Region(index, index, 0, last) : new Region(0, last, index, index),
                "Which " + axis.other().noun() + "s have a pair in " + axis.noun() + " " + index + "? ");
    }

    static K2Narrator range(K2Structure structure, Probe probe, Region region) {
        String listing = K2Listings.SEARCH
                .replace("{title}", "range(r1, r2, c1, c2)")
                .replace("{meets}", "overlaps it")
                .replace("{result}", "cell");
        return open(
                structure,
                probe,
                listing,
                region,
                "Which pairs lie in "
                        + Words.region(region.firstRow(), region.lastRow(), region.firstColumn(), region.lastColumn())
                        + "? ");
    }

    static K2Narrator count(K2Structure structure, Probe probe, Region region) {
        return open(
                structure,
                probe,
                K2Listings.COUNT,
                region,
                "How many pairs lie in "
                        + Words.region(region.firstRow(), region.lastRow(), region.firstColumn(), region.lastColumn())
                        + "? ");
    }

    static K2Narrator first(K2Structure structure, Probe probe, Region region, Axis major) {
        String order = major.noun() + " by " + major.noun();
        return open(
                structure,
                probe,
                K2Listings.FIRST.replace("{order}", order),
                region,
                "Which pair of "
                        + Words.region(region.firstRow(), region.lastRow(), region.firstColumn(), region.lastColumn())
                        + " comes first, " + order + "? ");
    }

    static K2Narrator locate(K2Structure structure, Probe probe, long position, Region cell) {
        Levels levels = structure.levels();
        K2Narrator narrator = new K2Narrator(structure, probe, K2Listings.fit(K2Listings.LOCATE, structure), cell);
        long start = levels.treeLength() + position;
        narrator.visit(levels.height(), start, cell.firstRow(), cell.firstColumn());
        narrator.tell(
                Cost.Unit.FREE,
                "start",
                () -> Step.plain(
                        new Action.Start(),
                        "start at L[" + position + "]",
                        "Which cell is L[" + position + "]? After the " + Words.count(levels.treeLength(), "bit")
                                + " of T it has position " + start + ", and from there we climb to the root."));
        return narrator;
    }

    private static K2Narrator open(K2Structure structure, Probe probe, String listing, Region query, String question) {
        K2Narrator narrator = new K2Narrator(structure, probe, structure.searchListing(listing), query);
        narrator.startAtRoot(question);
        return narrator;
    }
}
