package org.relscope.internal.tree;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.picture.Selection;

/** A plate on the surface, with its window starting at an entry. */
record PlacedPlate(TreeNode node, Plate plate, Box box, double scale, long first) {
    long end() {
        return first + plate.shown();
    }

    boolean shows(long entry) {
        return first <= entry && entry < end();
    }

    /** The left edge of an entry, or the edge of the window that it lies beyond. */
    double x(long entry) {
        double beyond = entry < first ? -Plate.ELLIPSIS : entry > end() ? Plate.ELLIPSIS : 0;
        return box.x()
                + (plate.entriesLeft()
                                + (double) (Math.max(first, Math.min(end(), entry)) - first) * plate.entryWidth()
                                + beyond)
                        * scale;
    }

    /** Some entries over the plate's whole height. */
    Box across(long from, long end) {
        return Box.between(x(from), box.y(), x(end), box.bottom());
    }

    /** Some entries in one of the arrays. */
    Box inStrip(int strip, long from, long end) {
        double top = box.y() + (plate.stripsTop() + strip * Plate.STRIP) * scale;
        return Box.between(x(from), top, x(end) - 1, top + Plate.STRIP * scale - 1);
    }

    OptionalInt stripOf(String array) {
        return IntStream.range(0, plate.strips().size())
                .filter(strip -> plate.strips().get(strip).array().name().equals(array))
                .findFirst();
    }

    /** Empty if the span is not in this node's window. */
    Optional<Box> boxOf(Span span) {
        return stripOf(span.array()).stream()
                .filter(strip -> span.start() < end() && span.end() > first)
                .mapToObj(strip -> inStrip(strip, span.start(), span.end()))
                .findFirst();
    }

    /** An entry of an array, the pair of a leaf, or else the node. */
    Selection pick(double x, double y) {
        long entry = first + (long) Math.floor((x - x(first)) / (plate.entryWidth() * scale));
        if (shows(entry) && plate.strips().isEmpty()) {
            return new Selection.OfCell(
                    plate.entries().rowOf(entry).orElse(node.region().firstRow()),
                    plate.entries().columnOf(entry));
        }
        int strip = (int) Math.floor(((y - box.y()) / scale - plate.stripsTop()) / Plate.STRIP);
        return shows(entry) && strip >= 0 && strip < plate.strips().size()
                ? new Selection.OfEntry(
                        new Position(plate.strips().get(strip).array().name(), entry))
                : new Selection.OfNode(node.id());
    }
}
