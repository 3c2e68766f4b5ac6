package org.relscope.internal.structures.k2.steps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Cost;
import org.relscope.internal.core.trace.Detour;
import org.relscope.internal.core.trace.Probe;
import org.relscope.internal.core.trace.Pseudocode;
import org.relscope.internal.core.trace.Step;
import org.relscope.internal.core.trace.Tracer;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/** Turns what the algorithms do into typed steps with captions. It only words things; it decides nothing. */
public final class K2Narrator implements K2Observer {
    private static final List<String> QUADRANTS = List.of("top left", "top right", "bottom left", "bottom right");

    private final K2Wording wording;
    private final K2Bits structure;
    private final Tracer tracer;
    private final Region query;

    private int level;
    private long position;
    private long row;
    private long column;
    private NodeId node;

    /** The j of the listing, from a rank or a climb until the next node is visited. */
    private long ordinal;

    /** The pointers being followed, the latest first. */
    private final Deque<Detour> detours = new ArrayDeque<>();

    public K2Narrator(K2Wording wording, Probe probe, Pseudocode code, Region query) {
        this.wording = wording;
        this.query = query;
        structure = wording.tree();
        node = subdivision().nodeOver(0, 0, 0);
        tracer = new Tracer(probe, code).at(node).showing(this::variables);
    }

    /** It stands at the current node, for the steps that a variant adds. */
    public Tracer tracer() {
        return tracer;
    }

    /** The cells that are asked about. */
    public Region query() {
        return query;
    }

    private List<String> variables() {
        return ordinal > 0
                ? List.of("level = " + level, "p = " + position, "j = " + ordinal)
                : List.of("level = " + level, "p = " + position);
    }

    /** Until {@link #endDetour}, nodes are named in the answer's coordinates, and really lie this much further on. */
    public Detour beginDetour(Region asked, long rows, long columns) {
        detours.push(new Detour(
                asked,
                new Region(
                        asked.firstRow() + rows,
                        asked.lastRow() + rows,
                        asked.firstColumn() + columns,
                        asked.lastColumn() + columns)));
        tracer.via(detours.element());
        return detours.element();
    }

    public void endDetour() {
        detours.pop();
        tracer.via(detours.peek());
    }

    private long shift(Axis axis) {
        Detour detour = detours.peek();
        return detour == null ? 0 : axis.first(detour.shifted()) - axis.first(detour.asked());
    }

    /** The cells of the query that the current node answers for. */
    private Region answered() {
        Region block = node.region();
        return Region.square(
                        block.firstRow() - shift(Axis.ROWS), block.firstColumn() - shift(Axis.COLUMNS), block.height())
                .intersection(query);
    }

    /** The current node's bit. */
    public Position here() {
        return levels().name(level, position);
    }

    /** Reports that a leaf has been decoded through the vocabulary. */
    public void tellWord(int index, long leaf, String how, long word) {
        int leafBits = subdivision().groupSize(levels().height());
        Span cells = new Span(K2Bits.L, leaf * leafBits, leafBits);
        tracer.tell(
                "word",
                new Action.Word(index, cells),
                () -> "leaf " + leaf + " is V[" + index + "]",
                () -> how + ". So " + cells + " is V[" + index + "], a submatrix with "
                        + Words.count(Long.bitCount(word), "pair") + ".");
    }

    /** Reports that the current node is this zero of T, from 1, and what C says of it. */
    public void tellColour(long zeros, Position colour, boolean full) {
        tracer.rank(
                "colour",
                structure::rankedT,
                Symbols.ZERO,
                position,
                zeros,
                call -> call + ": " + here() + " is the " + Words.ordinal(zeros) + " zero of T, so its colour is "
                        + colour + ".");
        tracer.read(
                "colour",
                colour,
                full ? 1 : 0,
                () -> colour
                        + (full ? " is 1, so every cell of the block is a pair." : " is 0, so the block is empty."));
    }

    @Override
    public void visit(int newLevel, long newPosition, long anyRow, long anyColumn) {
        row = anyRow + shift(Axis.ROWS);
        column = anyColumn + shift(Axis.COLUMNS);
        moveTo(newLevel, newPosition);
    }

    /** To another node over the same cell. */
    private void moveTo(int newLevel, long newPosition) {
        level = newLevel;
        position = newPosition;
        ordinal = 0;
        node = subdivision().nodeOver(level, row, column);
        tracer.at(node);
    }

    @Override
    public void read(boolean bit) {
        tracer.read(
                isLeaf() ? "leaf" : "read",
                here(),
                bit ? 1 : 0,
                () -> whichChild() + " " + here() + " is " + (bit ? 1 : 0) + ", so " + meaningOf(bit) + ".");
    }

    private String whichChild() {
        int child = levels().childOf(level, position);
        String name = "child " + child + (subdivision().k(level) == 2 ? " (" + QUADRANTS.get(child) + ")" : "");
        String subject = query.isCell()
                ? Words.cell(query.firstRow() + shift(Axis.ROWS), query.firstColumn() + shift(Axis.COLUMNS))
                        + " falls in " + name
                : "Next is " + name;
        return subject + ", at position " + (here().index() - child) + " + " + child + " = " + here().index() + ".";
    }

    private String meaningOf(boolean bit) {
        Region block = node.region();
        if (isLeaf()) {
            return Words.cell(block.firstRow(), block.firstColumn()) + (bit ? " is a pair" : " is no pair");
        }
        String subject = "this " + Words.size(block.height(), block.width()) + " block ";
        return subject + (!bit ? wording.meaningOfZero(level) : structure.foldsOnes() ? "is mixed" : "holds a pair");
    }

    @Override
    public void descend(long rank, long firstChild) {
        ordinal = rank;
        tracer.rank(
                "rank",
                structure::rankedT,
                Symbols.ONE,
                position,
                rank,
                call -> call + ": positions 0 to " + position + " hold " + Words.count(rank, "one")
                        + ", and each one has a group of children, so this node's group is the " + Words.ordinal(rank)
                        + ".");
        tracer.tell("descend", Cost.Unit.FREE, () -> descent(rank, firstChild));
    }

    private Step descent(long rank, long firstChild) {
        int groupSize = subdivision().groupSize(level + 1);
        String product = subdivision().isUniform()
                ? rank + "·" + groupSize
                : levels().start(level + 1) + " + (" + rank + " − " + levels().firstGroup(level + 1) + ")·" + groupSize;
        String formula = product + " = " + firstChild;
        Span children = levels().siblings(level + 1, firstChild);
        String caption = "Its " + groupSize + " children start at " + formula + ".";
        boolean areLeaves = level + 1 == levels().height();
        String inLeaves = " − " + levels().treeLength() + " = " + children.start();
        return Step.plain(
                new Action.Descend(here(), children, areLeaves ? product + inLeaves : formula),
                "children at " + formula,
                caption
                        + (areLeaves
                                ? " That is past the end of T, so they are in L, from " + firstChild + inLeaves
                                : " They are " + children)
                        + ".");
    }

    @Override
    public void report() {
        Region cells = answered();
        Supplier<String> first = () -> Words.cell(cells.firstRow(), cells.firstColumn());
        Supplier<String> all = () -> Words.count(cells.height() * cells.width(), "pair");
        tellReport(
                cells,
                () -> "report " + (cells.isCell() ? first : all).get(),
                () -> cells.isCell()
                        ? (detours.isEmpty() ? "" : "Shifted back to the copy, ") + first.get() + " joins the answer."
                        : "The " + all.get() + " from " + first.get() + " to "
                                + Words.cell(cells.lastRow(), cells.lastColumn())
                                + " join the answer, with no further reads.");
    }

    @Override
    public void count(long total) {
        tellReport(answered(), () -> "count = " + total, () -> "That brings the count to " + total + ".");
    }

    private void tellReport(Region cells, Supplier<String> brief, Supplier<String> caption) {
        tracer.tell(isLeaf() ? "report" : "full", new Action.Report(Optional.of(here().span()), cells), brief, caption);
    }

    @Override
    public void narrow(int runLevel, long first, long last, long at, long rank) {
        tracer.rank(
                "inside",
                structure::rankedT,
                Symbols.ONE,
                at,
                rank,
                call -> "The block lies inside the rectangle, and its descendants on level " + runLevel + " are T["
                        + first + ".." + last + "]. " + call + " tells where their children "
                        + (at < first ? "start." : "end."));
    }

    @Override
    public void popcount(long first, long last, long pieces, long ones, long total) {
        for (long piece = 1; piece < pieces; piece++) {
            tracer.probe().count(Cost.Unit.READ);
        }
        Span cells = new Span(K2Bits.L, first, last - first + 1);
        tracer.tell(
                "popcount",
                new Action.Scan(cells, ones),
                () -> Words.count(ones, "one") + " in " + cells,
                () -> "All of the block's leaves are " + cells + ", and a popcount finds " + Words.count(ones, "pair")
                        + " there, which brings the count to " + total + ".");
    }

    @Override
    public void improve(long bestRow, long bestColumn) {
        String cell = Words.cell(bestRow, bestColumn);
        tracer.note(
                isLeaf() ? "best" : "full",
                "best ← " + cell,
                cell + " is the first pair so far. From now on, only blocks that start before it are entered.");
    }

    @Override
    public void ascend(int atLevel, long atPosition, long rowOffset, long columnOffset) {
        moveTo(atLevel, atPosition);
        int child = levels().childOf(level, position);
        int k = subdivision().k(level);
        long side = subdivision().side(level);
        String offsets = Words.cell(rowOffset, columnOffset);
        tracer.tell(
                "ascend",
                new Action.Ascend(here(), levels().siblings(level, position)),
                "child " + child + ": (r, c) = " + offsets,
                here() + " is child " + child + " of group " + levels().groupOf(level, position) + ". That adds "
                        + child / k + "·" + side + " to the row and " + child % k + "·" + side + " to the column, "
                        + (level == 1 ? "and as the group is the root's, the cell is " : "which gives ") + offsets
                        + ".");
    }

    @Override
    public void select(long group, long parent) {
        moveTo(level - 1, parent);
        ordinal = group;
        tracer.select(
                "select",
                structure::rankedT,
                Symbols.ONE,
                group,
                parent,
                call -> "Group " + group + " belongs to the " + Words.ordinal(group) + " one of T, and " + call
                        + ", so the parent is " + here() + ".");
    }

    private boolean isLeaf() {
        return level == levels().height();
    }

    private Levels levels() {
        return structure.levels();
    }

    private Subdivision subdivision() {
        return levels().subdivision();
    }
}
