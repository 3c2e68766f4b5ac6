package org.relscope.internal.graph;

import org.relscope.internal.core.query.Axis;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.picture.Selection;

/**
 * A node of the graph, where it is drawn.
 *
 * @param axis whether it stands for a row or a column; in a graph of one kind of node it is both
 * @param outwards the direction in which its name is written: -1 is left, 1 is right and 0 is above
 */
record Vertex(Axis axis, int index, double x, double y, double radius, int outwards) {
    Box box() {
        return Box.around(x, y, 2 * radius, 2 * radius);
    }

    Selection.OfLine line() {
        return new Selection.OfLine(axis, index);
    }
}
