package org.relscope.internal.structures.lists;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Fact;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.layout.TreeShape;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.lists.codecs.Codec;
import org.relscope.internal.structures.lists.codecs.CodedRows;
import org.relscope.internal.structures.lists.codecs.ListWords;
import org.relscope.internal.structures.lists.codecs.Qmx;
import org.relscope.relation.Region;

/** Adjacency lists as the views see them: a root with one child per row. */
record ListShape(CodedRows rows, Region bounds) implements TreeShape {
    /** A word of a row, as {@link Codec.Reader} gives it. */
    private record Found(Codec.Word word, long start, int bits, long value, int column, int count) {}

    @Override
    public boolean isFlat() {
        return true;
    }

    @Override
    public TreeNode root() {
        return new TreeNode(new NodeId(0, bounds), TreeNode.Kind.BRANCH, "", List.of());
    }

    @Override
    public int height() {
        return 1;
    }

    @Override
    public List<TreeNode> children(TreeNode node) {
        return new AbstractList<>() {
            @Override
            public TreeNode get(int row) {
                return node(row);
            }

            @Override
            public int size() {
                return node.level() == 0 ? rows.rows() : 0;
            }
        };
    }

    @Override
    public List<TreeNode> pathTo(NodeId target) {
        return target.level() == 0 || target.region().height() > 1 || !bounds.contains(target.region())
                ? List.of(root())
                : List.of(root(), node((int) target.region().firstRow()));
    }

    @Override
    public Optional<TreeNode> nodeAt(Position position) {
        return position.array().equals(CodedRows.START)
                ? Optional.of(position.index()).filter(row -> row < rows.rows()).map(row -> node(row.intValue()))
                : Optional.of(node(rows.rowAt(position.index())));
    }

    @Override
    public String levelNote(int level) {
        return level == 0 ? "all rows" : "1 row";
    }

    @Override
    public List<Fact> describe(TreeNode node) {
        if (node.level() == 0) {
            return List.of(new Fact("Lists", Words.number(rows.rows())));
        }
        int row = (int) node.region().firstRow();
        return List.of(new Fact(
                "List",
                Words.count(rows.columnsOf(row).length, "column") + " in "
                        + Words.count(rows.startOf(row + 1) - rows.startOf(row), "bit")));
    }

    @Override
    public List<Fact> describe(Position position) {
        return wordAt(position)
                .map(found -> List.of(
                        new Fact(
                                "Word",
                                rows.span(found.start(), found.bits()) + ", in row " + rows.rowAt(position.index())),
                        new Fact(
                                "Meaning",
                                ListWords.meaning(
                                        found.word(), found.bits(), found.value(), found.column(), found.count()))))
                .orElse(List.of());
    }

    @Override
    public Optional<Region> cellsOf(Position position) {
        return wordAt(position).filter(found -> found.count() > 0).map(found -> {
            int row = rows.rowAt(position.index());
            return new Region(row, row, found.column(), found.column() + found.count() - 1L);
        });
    }

    @Override
    public List<Span> spansOver(Region cells) {
        int row = (int) cells.firstRow();
        return find(
                        row,
                        found -> found.column() <= cells.firstColumn()
                                && cells.firstColumn() - found.column() < found.count())
                .map(found -> List.of(rows.span(found.start(), found.bits()), new Span(CodedRows.START, row, 1)))
                .orElse(List.of());
    }

    @Override
    public Optional<Entries> entries(TreeNode node) {
        int row = (int) node.region().firstRow();
        return node.level() == 0
                ? Optional.empty()
                : Optional.of(new RowEntries(row, rows.columnsOf(row), !rows.isPlain()));
    }

    private TreeNode node(int row) {
        NodeId id = CodedRows.idOf(row, (int) bounds.width());
        Span start = new Span(CodedRows.START, row, 1);
        Span code = rows.spanOf(row);
        return code.length() == 0
                ? new TreeNode(id, TreeNode.Kind.EMPTY, Integer.toString(row), List.of(start))
                : new TreeNode(id, TreeNode.Kind.LISTED, Integer.toString(row), List.of(start, code));
    }

    private Optional<Found> wordAt(Position position) {
        return position.array().equals(CodedRows.START)
                ? Optional.empty()
                : find(
                        rows.rowAt(position.index()),
                        found -> found.start() + found.bits() > position.index() * rows.entryBits());
    }

    private Optional<Found> find(int row, Predicate<Found> wanted) {
        List<Found> found = new ArrayList<>(1);
        rows.decode(row, (word, start, bits, value, column, count) -> {
            Optional.of(new Found(word, start, bits, value, column, count))
                    .filter(wanted)
                    .ifPresent(found::add);
            return found.isEmpty();
        });
        return found.stream().findFirst();
    }

    /** A decoded row, with its gaps if they are what is coded. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record RowEntries(int row, int[] columns, boolean showsGaps) implements Entries {

        @Override
        public long length() {
            return columns.length;
        }

        @Override
        public List<Strip> strips() {
            StoredArray gaps = StoredArray.ofIntegers(
                    "gaps", "decoded", columns.length, Integer.SIZE, entry -> Qmx.gap(columns, (int) entry), List.of());
            return showsGaps ? List.of(new Strip("gap", gaps, false)) : List.of();
        }

        @Override
        public long columnOf(long entry) {
            return columns[(int) entry];
        }

        @Override
        public OptionalLong rowOf(long entry) {
            return OptionalLong.of(row);
        }

        @Override
        public long before(long column) {
            int found = Arrays.binarySearch(columns, (int) column);
            return found >= 0 ? found : -found - 1;
        }
    }
}
