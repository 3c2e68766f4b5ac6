package org.relscope.internal.picture;

import java.util.Arrays;
import java.util.Optional;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.query.Axis;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** What the user points at, in terms that outlast a step. */
public sealed interface Selection {
    /** As a workspace or a lesson writes it: "cell 9 6", "row 3", "column 4", "node LEVEL R1 R2 C1 C2" or "T[13]". */
    default String line() {
        if (this instanceof OfNode node) {
            Region cells = node.id().region();
            return "node " + node.id().level() + " " + cells.firstRow() + " " + cells.lastRow() + " "
                    + cells.firstColumn() + " " + cells.lastColumn();
        }
        return this instanceof OfCell cell
                ? "cell " + cell.row() + " " + cell.column()
                : this instanceof OfLine line
                        ? line.axis().noun() + " " + line.index()
                        : ((OfEntry) this).position().toString();
    }

    /** Empty if the line names nothing that this relation can have. */
    static Optional<Selection> parse(String line, Relation relation) {
        if (!line.matches("(cell|row|column|node)( [0-9]{1,10}){1,5}")) {
            return Position.parse(line).map(OfEntry::new);
        }
        String kind = line.substring(0, line.indexOf(' '));
        long[] numbers = Arrays.stream(line.split(" "))
                .skip(1)
                .mapToLong(Long::parseLong)
                .toArray();
        Axis axis = kind.equals("row") ? Axis.ROWS : Axis.COLUMNS;
        return Optional.ofNullable(
                switch (kind) {
                    case "cell" ->
                        numbers.length == 2 && relation.bounds().contains(Region.cell(numbers[0], numbers[1]))
                                ? new OfCell(numbers[0], numbers[1])
                                : null;
                    case "node" ->
                        numbers.length == 5
                                        && numbers[1] <= Math.min(numbers[2], relation.rows() - 1L)
                                        && numbers[3] <= Math.min(numbers[4], relation.columns() - 1L)
                                ? new OfNode(new NodeId(
                                        (int) Math.min(Long.SIZE, numbers[0]),
                                        new Region(numbers[1], numbers[2], numbers[3], numbers[4])))
                                : null;
                    default -> numbers[0] < axis.size(relation) ? new OfLine(axis, numbers[0]) : null;
                });
    }

    record OfCell(long row, long column) implements Selection {
        public Region region() {
            return Region.cell(row, column);
        }
    }

    /** A whole row or column, as picked on a ruler. */
    record OfLine(Axis axis, long index) implements Selection {}

    record OfNode(NodeId id) implements Selection {}

    record OfEntry(Position position) implements Selection {}
}
