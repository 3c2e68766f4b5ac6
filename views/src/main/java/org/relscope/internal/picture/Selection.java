package org.relscope.internal.picture;

import org.relscope.internal.layout.NodeId;
import org.relscope.internal.layout.Position;
import org.relscope.internal.query.Axis;
import org.relscope.relation.Region;

/** What the user points at, in terms that outlast a step. */
public sealed interface Selection {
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
