package org.relscope.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Box;
import org.relscope.relation.Relation;

/**
 * The nodes and arrows that are in view.
 *
 * @param nameRoom the width that a name may take
 * @param height of all the content, which may be more than is in view
 */
record GraphLayout(List<Vertex> vertices, List<Arrow> arrows, List<Heading> headings, double nameRoom, double height) {
    static final double PITCH = 20;
    static final double TOP = 26;
    static final double LARGE = 10;

    private static final double SMALL = 4;
    private static final double MARGIN = 8;
    private static final int MOST_NODES = 40;
    private static final int MOST_ARROWS = 400;

    /** Stands over a column of nodes. */
    record Heading(String text, double x, int outwards) {}

    static boolean fitsWhole(Relation relation) {
        return Math.max(relation.rows(), relation.columns()) <= MOST_NODES && relation.pairs() <= MOST_ARROWS;
    }

    /** On a ring if there is one kind of node and room for it, and otherwise in two columns. */
    static GraphLayout whole(Relation relation, Box bounds, double longestName, double scrolled) {
        int nodes = relation.rows();
        double room = Math.min(longestName, bounds.width() / 4);
        double radius =
                Math.min(nodes * 22, Math.min(bounds.width() / 2 - room, bounds.height() / 2) - LARGE - 2 * MARGIN);
        double angle = Math.PI / nodes;
        boolean namesClash = room > 0 && nodes > 4 && radius * (Math.cos(angle) - Math.cos(3 * angle)) < 13;
        if (Neighbourhood.isOneSided(relation) && radius * angle >= LARGE + 2 && !namesClash) {
            List<Vertex> ring = IntStream.range(0, nodes)
                    .mapToObj(index -> new Vertex(
                            Axis.ROWS,
                            index,
                            bounds.centreX() + radius * Math.sin((2 * index + 1) * angle),
                            bounds.centreY() - radius * Math.cos((2 * index + 1) * angle),
                            LARGE,
                            2 * index < nodes ? 1 : -1))
                    .toList();
            return new GraphLayout(ring, arrows(relation, ring, ring), List.of(), room, 0);
        }
        double names = Math.min(longestName + 24, bounds.width() / 3);
        double reach = Math.min(130, bounds.width() / 2 - names - 2 * MARGIN);
        int most = Math.max(nodes, relation.columns());
        double pitch = Math.max(PITCH, Math.min(2 * PITCH, (bounds.height() - TOP) / most));
        double height = Math.max(bounds.height(), TOP + most * pitch);
        Function<Axis, List<Vertex>> column = axis -> {
            int side = axis == Axis.ROWS ? -1 : 1;
            double top = (TOP + height - (axis.size(relation) - 1) * pitch) / 2 - scrolled;
            return IntStream.range(0, axis.size(relation))
                    .mapToObj(index ->
                            new Vertex(axis, index, bounds.centreX() + side * reach, top + index * pitch, SMALL, side))
                    .toList();
        };
        List<Vertex> rows = column.apply(Axis.ROWS);
        List<Vertex> columns = column.apply(Axis.COLUMNS);
        return new GraphLayout(
                Stream.concat(rows.stream(), columns.stream()).toList(),
                arrows(relation, rows, columns),
                List.of(
                        new Heading("rows", bounds.centreX() - reach, -1),
                        new Heading("columns", bounds.centreX() + reach, 1)),
                names,
                height);
    }

    /** The centre stays where it is, and its neighbours scroll past on both sides. */
    static GraphLayout around(Neighbourhood near, Box bounds, double longestName, double scrolled) {
        boolean hasSources = near.sources().size() > 0;
        boolean hasTargets = near.targets().size() > 0;
        double names = Math.min(longestName + 60, bounds.width() * (hasSources && hasTargets ? 0.34 : 0.55));
        double reach = Math.min(190, bounds.width() / 2 - names - 2 * MARGIN);
        double x = bounds.centreX();
        if (hasSources != hasTargets) {
            reach = Math.min(260, bounds.width() - names - 3 * MARGIN - 2 * LARGE);
            x += (hasSources ? 1 : -1) * (reach + names) / 2;
        }
        Vertex centre = new Vertex(
                near.centre().axis(), (int) near.centre().index(), x, (TOP + bounds.height()) / 2, LARGE - 2, 0);
        List<Vertex> sources = inView(near.sources(), Axis.ROWS, x - reach, bounds, scrolled);
        List<Vertex> targets = inView(near.targets(), Axis.COLUMNS, x + reach, bounds, scrolled);
        List<Heading> headings = Stream.of(
                        new Heading(Words.count(near.sources().size(), "predecessor"), x - reach, hasSources ? -1 : 0),
                        new Heading(Words.count(near.targets().size(), "successor"), x + reach, hasTargets ? 1 : 0))
                .filter(heading -> heading.outwards() != 0)
                .toList();
        return new GraphLayout(
                Stream.of(sources, targets, List.of(centre))
                        .flatMap(List::stream)
                        .toList(),
                Stream.concat(
                                sources.stream().map(from -> new Arrow(from, centre)),
                                targets.stream().map(to -> new Arrow(centre, to)))
                        .toList(),
                headings,
                names,
                TOP + Math.max(near.sources().size(), near.targets().size()) * PITCH);
    }

    Optional<Vertex> vertexAt(double x, double y) {
        return vertices.stream()
                .filter(vertex -> vertex.box().atLeast(PITCH - 2).contains(x, y)
                        || (Math.abs(y - vertex.y()) < PITCH / 2
                                && (x - vertex.x()) * vertex.outwards() > 0
                                && Math.abs(x - vertex.x()) < nameRoom))
                .min(Comparator.comparingDouble(vertex -> Math.hypot(x - vertex.x(), y - vertex.y())));
    }

    private static List<Vertex> inView(LongList indices, Axis axis, double x, Box bounds, double scrolled) {
        double spare = bounds.height() - TOP - indices.size() * PITCH;
        // A shorter list stops at its end while the other scrolls on.
        double top = TOP + PITCH / 2 + (spare > 0 ? spare / 2 : Math.max(spare, -scrolled));
        int first = (int) Math.max(0, Math.ceil((TOP - top) / PITCH));
        int end = (int) Math.min(indices.size(), Math.ceil((bounds.height() - top) / PITCH));
        return IntStream.range(first, end)
                .mapToObj(i ->
                        new Vertex(axis, (int) indices.get(i), x, top + i * PITCH, SMALL, axis == Axis.ROWS ? -1 : 1))
                .toList();
    }

    private static List<Arrow> arrows(Relation relation, List<Vertex> rows, List<Vertex> columns) {
        List<Arrow> arrows = new ArrayList<>();
        relation.forEach((row, column) -> arrows.add(new Arrow(rows.get(row), columns.get(column))));
        return arrows;
    }
}
