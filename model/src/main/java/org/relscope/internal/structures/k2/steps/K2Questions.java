package org.relscope.internal.structures.k2.steps;

import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.relation.Region;

/** Asks the question that opens each query, and gives the narrator that carries on from there. */
public record K2Questions(K2Wording wording, Probe probe) {
    public K2Narrator cell(int row, int column) {
        return open(K2Listings.CELL, Region.cell(row, column), "Is " + Words.cell(row, column) + " a pair? ");
    }

    public K2Narrator line(Axis axis, int index) {
        boolean isRow = axis == Axis.ROWS;
        String listing = K2Listings.SEARCH
                .replace("{title}", isRow ? "successors(r)" : "predecessors(c)")
                .replace("{meets}", isRow ? "row r crosses" : "column c crosses")
                .replace("{result}", axis.other().noun());
        Region line = axis.slice(
                Region.square(0, 0, wording.tree().levels().subdivision().side(0)), index, index);
        return open(
                listing, line, "Which " + axis.other().noun() + "s have a pair in " + axis.noun() + " " + index + "? ");
    }

    public K2Narrator range(Region region) {
        String listing = K2Listings.SEARCH
                .replace("{title}", "range(r1, r2, c1, c2)")
                .replace("{meets}", "overlaps it")
                .replace("{result}", "cell");
        return open(listing, region, "Which pairs lie in " + name(region) + "? ");
    }

    public K2Narrator count(Region region) {
        return open(K2Listings.COUNT, region, "How many pairs lie in " + name(region) + "? ");
    }

    public K2Narrator first(Region region, Axis major) {
        String order = major.noun() + " by " + major.noun();
        return open(
                K2Listings.FIRST.replace("{order}", order),
                region,
                "Which pair of " + name(region) + " comes first, " + order + "? ");
    }

    public K2Narrator locate(long position, Region cell) {
        Levels levels = wording.tree().levels();
        K2Narrator narrator = new K2Narrator(wording, probe, wording.fit(K2Listings.LOCATE), cell);
        long start = levels.treeLength() + position;
        narrator.visit(levels.height(), start, cell.firstRow(), cell.firstColumn());
        narrator.tracer()
                .tell(
                        "start",
                        new Action.Start(),
                        "start at L[" + position + "]",
                        "Which cell is L[" + position + "]? After the " + Words.count(levels.treeLength(), "bit")
                                + " of T it has position " + start + ", and from there we climb to the root.");
        return narrator;
    }

    /** For a search that starts at the root. */
    public K2Narrator open(String listing, Region query, String question) {
        Levels levels = wording.tree().levels();
        long side = levels.subdivision().side(0);
        K2Narrator narrator = new K2Narrator(wording, probe, wording.search(listing), query);
        narrator.tracer()
                .tell(
                        "start",
                        new Action.Start(),
                        "start at the root",
                        question + "The root covers " + Words.size(side, side)
                                + " cells and has no bit; its children are " + levels.siblings(1, 0) + ".");
        return narrator;
    }

    private static String name(Region cells) {
        return Numbering.FROM_ZERO.region(cells);
    }
}
