package org.relscope.internal.structures.k2;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relscope.internal.core.bits.Lookups;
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
import org.relscope.relation.Region;

/** Turns what the algorithms do into typed steps with captions. It only words things; it decides nothing. */
public final class K2Narrator implements K2Observer {
    private static final List<String> QUADRANTS = List.of("top left", "top right", "bottom left", "bottom right");

    private final K2Structure structure;
    private final Probe probe;
    private final Pseudocode code;
    private final Region query;

    private int level;
    private long position;
    private long row;
    private long column;

    /** The j of the listing, from a rank or a climb until the next node is visited. */
    private long ordinal;

    /** The pointers being followed, the latest first. */
    private final Deque<Detour> detours = new ArrayDeque<>();

    public K2Narrator(K2Structure structure, Probe probe, Pseudocode code, Region query) {
        this.structure = structure;
        this.probe = probe;
        this.code = code;
        this.query = query;
    }

    /** Reports a step at the current node, lighting the line with this tag. */
    public void tell(Cost.Unit cost, String tag, Supplier<Step> wording) {
        tell(cost, code, tag, wording);
    }

    /** The same, within a routine that has a listing of its own. */
    public void tell(Cost.Unit cost, Pseudocode listing, String tag, Supplier<Step> wording) {
        probe.step(cost, placed(listing, tag, wording));
    }

    /** The steps of a search, of which there may be millions. */
    private void tellOfSearch(Cost.Unit cost, boolean isReport, String tag, Supplier<Step> wording) {
        if (detours.isEmpty()) {
            probe.stepAt(node(), cost, isReport, placed(code, tag, wording));
        } else {
            tell(cost, tag, wording);
        }
    }

    private Supplier<Step> placed(Pseudocode listing, String tag, Supplier<Step> wording) {
        return () -> {
            Step words = wording.get();
            List<String> variables = new ArrayList<>(List.of("level = " + level, "p = " + position));
            if (ordinal > 0) {
                variables.add("j = " + ordinal);
            }
            return new Step(
                    words.action(),
                    words.brief(),
                    words.caption(),
                    listing.line(tag),
                    variables,
                    node(),
                    detours.peek());
        };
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
        return detours.element();
    }

    public void endDetour() {
        detours.pop();
    }

    private long shift(Axis axis) {
        Detour detour = detours.peek();
        return detour == null ? 0 : axis.first(detour.shifted()) - axis.first(detour.asked());
    }

    /** The cells of the query that the current node answers for. */
    private Region answered() {
        Region block = node().region();
        return Region.square(
                        block.firstRow() - shift(Axis.ROWS), block.firstColumn() - shift(Axis.COLUMNS), block.height())
                .intersection(query);
    }

    /** The tag of the line that reads the current node. */
    private String readTag() {
        return isLeaf() ? "leaf" : "read";
    }

    /** The current node's bit. */
    public Position here() {
        return levels().name(level, position);
    }

    public void startAtRoot(String question) {
        tell(
                Cost.Unit.FREE,
                "start",
                () -> Step.plain(
                        new Action.Start(),
                        "start at the root",
                        question + "The root covers "
                                + Words.size(
                                        subdivision().side(0), subdivision().side(0))
                                + " cells and has no bit; its children are " + levels().siblings(1, 0) + "."));
    }

    /** Reports that a leaf has been decoded through the vocabulary. */
    public void tellWord(int index, long leaf, String how, long word) {
        tell(Cost.Unit.READ, "word", () -> {
            int leafBits = subdivision().groupSize(levels().height());
            Span cells = new Span(K2Structure.L, leaf * leafBits, leafBits);
            return Step.plain(
                    new Action.Word(index, cells),
                    "leaf " + leaf + " is V[" + index + "]",
                    how + ". So " + cells + " is V[" + index + "], a submatrix with "
                            + Words.count(Long.bitCount(word), "pair") + ".");
        });
    }

    @Override
    public void visit(int newLevel, long newPosition, long anyRow, long anyColumn) {
        level = newLevel;
        position = newPosition;
        row = anyRow + shift(Axis.ROWS);
        column = anyColumn + shift(Axis.COLUMNS);
        ordinal = 0;
    }

    @Override
    public void read(boolean bit) {
        tellOfSearch(
                Cost.Unit.READ,
                false,
                readTag(),
                () -> Step.plain(
                        new Action.Read(here(), bit ? 1 : 0),
                        here() + " = " + (bit ? 1 : 0),
                        whichChild() + " " + here() + " is " + (bit ? 1 : 0) + ", so " + meaningOf(bit) + "."));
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
        Region block = node().region();
        if (isLeaf()) {
            return Words.cell(block.firstRow(), block.firstColumn()) + (bit ? " is a pair" : " is no pair");
        }
        String subject = "this " + Words.size(block.height(), block.width()) + " block ";
        return subject + (!bit ? structure.meaningOfZero(level) : structure.foldsOnes() ? "is mixed" : "holds a pair");
    }

    @Override
    public void descend(long rank, long firstChild) {
        ordinal = rank;
        tellOfSearch(Cost.Unit.RANK, false, "rank", () -> {
            String call = Lookups.rankCall(K2Structure.T, Symbols.ONE, position) + " = " + rank;
            return Step.plain(
                    new Action.Rank(here(), Symbols.ONE, rank, structure.explainRank(position)),
                    call,
                    call + ": positions 0 to " + position + " hold " + Words.count(rank, "one")
                            + ", and each one has a group of children, so this node's group is the "
                            + Words.ordinal(rank) + ".");
        });
        tellOfSearch(Cost.Unit.FREE, false, "descend", () -> descent(rank, firstChild));
    }

    private Step descent(long rank, long firstChild) {
        int groupSize = subdivision().groupSize(level + 1);
        String product = subdivision().isUniform()
                ? rank + "·" + groupSize
                : levels().start(level + 1) + " + (" + rank + " − " + levels().firstGroup(level + 1) + ")·" + groupSize;
        String formula = product + " = " + firstChild;
        Span children = levels().siblings(level + 1, firstChild);
        String caption = "Its " + groupSize + " children start at " + formula + ".";
        if (level + 1 < levels().height()) {
            return Step.plain(
                    new Action.Descend(here(), children, formula),
                    "children at " + formula,
                    caption + " They are " + children + ".");
        }
        String inLeaves = firstChild + " − " + levels().treeLength() + " = " + children.start();
        return Step.plain(
                new Action.Descend(
                        here(), children, product + " − " + levels().treeLength() + " = " + children.start()),
                "children at " + formula,
                caption + " That is past the end of T, so they are in L, from " + inLeaves + ".");
    }

    @Override
    public void report() {
        tellOfSearch(Cost.Unit.FREE, true, isLeaf() ? "report" : "full", () -> {
            Region cells = answered();
            String first = Words.cell(cells.firstRow(), cells.firstColumn());
            String all = Words.count(cells.height() * cells.width(), "pair");
            return Step.plain(
                    new Action.Report(Optional.of(here().span()), cells),
                    "report " + (cells.isCell() ? first : all),
                    cells.isCell()
                            ? (detours.isEmpty() ? "" : "Shifted back to the copy, ") + first + " joins the answer."
                            : "The " + all + " from " + first + " to " + Words.cell(cells.lastRow(), cells.lastColumn())
                                    + " join the answer, with no further reads.");
        });
    }

    @Override
    public void count(long total) {
        tellOfSearch(
                Cost.Unit.FREE,
                true,
                isLeaf() ? "report" : "full",
                () -> Step.plain(
                        new Action.Report(Optional.of(here().span()), answered()),
                        "count = " + total,
                        "That brings the count to " + total + "."));
    }

    @Override
    public void narrow(int runLevel, long first, long last, long at, long rank) {
        tell(Cost.Unit.RANK, "inside", () -> {
            String call = Lookups.rankCall(K2Structure.T, Symbols.ONE, at) + " = " + rank;
            return Step.plain(
                    new Action.Rank(new Position(K2Structure.T, at), Symbols.ONE, rank, structure.explainRank(at)),
                    call,
                    "The block lies inside the rectangle, and its descendants on level " + runLevel + " are T[" + first
                            + ".." + last + "]. " + call + " tells where their children "
                            + (at < first ? "start." : "end."));
        });
    }

    @Override
    public void popcount(long first, long last, long pieces, long ones, long total) {
        for (long piece = 1; piece < pieces; piece++) {
            probe.count(Cost.Unit.READ);
        }
        Span cells = new Span(K2Structure.L, first, last - first + 1);
        tell(
                Cost.Unit.READ,
                "popcount",
                () -> Step.plain(
                        new Action.Scan(cells, ones),
                        Words.count(ones, "one") + " in " + cells,
                        "All of the block's leaves are " + cells + ", and a popcount finds " + Words.count(ones, "pair")
                                + " there, which brings the count to " + total + "."));
    }

    @Override
    public void improve(long bestRow, long bestColumn) {
        String cell = Words.cell(bestRow, bestColumn);
        tell(
                Cost.Unit.FREE,
                isLeaf() ? "best" : "full",
                () -> Step.plain(
                        new Action.Note(),
                        "best ← " + cell,
                        cell
                                + " is the first pair so far. From now on, only blocks that start before it are entered."));
    }

    @Override
    public void ascend(int atLevel, long atPosition, long rowOffset, long columnOffset) {
        visit(atLevel, atPosition, row, column);
        tell(Cost.Unit.FREE, "ascend", () -> {
            int child = levels().childOf(level, position);
            int k = subdivision().k(level);
            long side = subdivision().side(level);
            String offsets = Words.cell(rowOffset, columnOffset);
            return Step.plain(
                    new Action.Ascend(here(), levels().siblings(level, position)),
                    "child " + child + ": (r, c) = " + offsets,
                    here() + " is child " + child + " of group " + levels().groupOf(level, position) + ". That adds "
                            + child / k + "·" + side + " to the row and " + child % k + "·" + side + " to the column, "
                            + (level == 1 ? "and as the group is the root's, the cell is " : "which gives ") + offsets
                            + ".");
        });
    }

    @Override
    public void select(long group, long parent) {
        visit(level - 1, parent, row, column);
        ordinal = group;
        tell(Cost.Unit.SELECT, "select", () -> {
            String call = Lookups.selectCall(K2Structure.T, Symbols.ONE, group) + " = " + parent;
            return Step.plain(
                    new Action.Select(here(), Symbols.ONE, group, structure.explainSelect(group)),
                    call,
                    "Group " + group + " belongs to the " + Words.ordinal(group) + " one of T, and " + call
                            + ", so the parent is " + here() + ".");
        });
    }

    private NodeId node() {
        return subdivision().nodeOver(level, row, column);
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
