package org.relscope.internal.debug.check;

import java.util.Optional;
import java.util.OptionalLong;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;

/**
 * An entry at which a dump is wrong.
 *
 * @param theirs empty if their array ends before it
 * @param right empty if the right array ends before it, or if there is more than one right value
 * @param place what the entry stands for
 */
public record Difference(
        Position position, OptionalLong theirs, OptionalLong right, Optional<NodeId> node, Optional<String> place) {
    Difference(Position position, OptionalLong theirs, OptionalLong right, Optional<NodeId> node) {
        this(position, theirs, right, node, node.map(Difference::placeOf));
    }

    /** Such as "T[8] is 0 and should be 1 (level 2, rows 0 to 3 and columns 8 to 11)". */
    @Override
    public String toString() {
        String state = theirs.isEmpty() ? " is missing" : " is " + theirs.getAsLong();
        String wanted = right.isPresent()
                ? " and should be " + right.getAsLong()
                : theirs.isPresent() && node.isEmpty() ? " and should not be there" : "";
        return position
                + state
                + wanted
                + place.map(words -> " (" + words + ")").orElse("");
    }

    public static String placeOf(NodeId node) {
        Region cells = node.region();
        return (node.level() == 0 ? "" : "level " + node.level() + ", ")
                + (cells.isCell()
                        ? "cell " + Words.cell(cells.firstRow(), cells.firstColumn())
                        : Numbering.FROM_ZERO.region(cells));
    }
}
