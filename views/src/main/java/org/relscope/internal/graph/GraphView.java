package org.relscope.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** The relation as nodes and arrows: a small one whole, and a large one around what is selected or asked about. */
public final class GraphView extends ScrollingView {
    private static final int LABELS_SAMPLED = 64;
    private static final double LETTER = GraphPainter.TEXT * 0.6;
    private static final double NEAR_ARROW = 5;

    private @Nullable Neighbourhood near;
    private @Nullable Vertex tail;
    private Box pointer = new Box(0, 0, 0, 0);

    public GraphView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        confineDown();
        GraphLayout layout = layout();
        new GraphPainter(surface, picture(), layout, bounds()).paint();
        if (tail != null) {
            Marks.arrow(surface, Pen.dashed(palette().ink(), 1.5), 1, tail.x(), tail.y(), pointer.x(), pointer.y());
        }
        paintScrollHint(surface);
    }

    @Override
    public Size naturalSize() {
        Relation relation = picture().relation();
        int lines = GraphLayout.fitsWhole(relation)
                ? Math.max(relation.rows(), relation.columns())
                : Math.min(
                        30,
                        Math.max(
                                neighbourhood().sources().size(),
                                neighbourhood().targets().size()));
        return new Size(
                380 + 2 * Math.min(160, longestName()), Math.max(340, GraphLayout.TOP + lines * GraphLayout.PITCH));
    }

    @Override
    public void follow() {
        picture().stepNode().filter(node -> node.level() > 0).ifPresent(node -> bringIntoView(node.region()));
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        focus.region().filter(Region::isCell).ifPresent(this::bringIntoView);
    }

    @Override
    public double wantedWidth(double height) {
        return Math.min(height, 380) + 2 * Math.min(130, longestName());
    }

    /** A node stands for its row, and an arrow for its pair. */
    @Override
    public Optional<Selection> pick(double x, double y) {
        GraphLayout layout = layout();
        return layout.vertexAt(x, y)
                .<Selection>map(Vertex::line)
                .or(() -> layout.arrows().stream()
                        .filter(arrow -> arrow.distanceTo(x, y) < NEAR_ARROW)
                        .min(Comparator.comparingDouble(arrow -> arrow.distanceTo(x, y)))
                        .map(arrow -> new Selection.OfCell(
                                arrow.from().index(), arrow.to().index())));
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        return layout().vertices().stream()
                .filter(vertex -> vertex.line().equals(selection))
                .map(Vertex::box)
                .findFirst();
    }

    /** Shows the arrow that is being drawn, and returns false if none can start there. */
    public boolean drawArrow(double fromX, double fromY, double toX, double toY) {
        tail = layout().vertexAt(fromX, fromY)
                .filter(vertex -> vertex.axis() == Axis.ROWS || isOneSided())
                .orElse(null);
        pointer = new Box(toX, toY, 0, 0);
        return tail != null;
    }

    /** The pair of the arrow that was being drawn, if it ends on a node. */
    public Optional<Selection.OfCell> endArrow() {
        Optional<Vertex> from = Optional.ofNullable(tail);
        tail = null;
        return from.flatMap(start -> layout().vertexAt(pointer.x(), pointer.y())
                .filter(end -> !end.equals(start) && (end.axis() == Axis.COLUMNS || isOneSided()))
                .map(end -> new Selection.OfCell(start.index(), end.index())));
    }

    @Override
    protected double contentHeight() {
        return layout().height();
    }

    private void bringIntoView(Region cells) {
        // A view that has never had a size is on a hidden tab.
        if (!GraphLayout.fitsWhole(picture().relation()) && bounds().width() > 1) {
            neighbourhood()
                    .firstIn(cells)
                    .ifPresent(place -> down.bringIntoView(
                            place * GraphLayout.PITCH,
                            (place + 1) * GraphLayout.PITCH,
                            bounds().height() - GraphLayout.TOP));
            confineDown();
        }
    }

    private boolean isOneSided() {
        return Neighbourhood.isOneSided(picture().relation());
    }

    private GraphLayout layout() {
        return GraphLayout.fitsWhole(picture().relation())
                ? GraphLayout.whole(picture().relation(), bounds(), longestName(), down.value())
                : GraphLayout.around(neighbourhood(), bounds(), longestName(), down.value());
    }

    private Neighbourhood neighbourhood() {
        Selection.OfLine centre = Neighbourhood.centreOf(picture());
        if (near == null
                || !near.relation().equals(picture().relation())
                || !near.centre().equals(centre)) {
            near = Neighbourhood.of(picture().relation(), centre);
        }
        return near;
    }

    private double longestName() {
        return LETTER
                * Arrays.stream(Axis.values())
                        .flatMap(axis -> IntStream.range(0, LABELS_SAMPLED)
                                .mapToObj(axis.labels(picture().relation())::nameOf))
                        .flatMap(Optional::stream)
                        .map(Names::distinct)
                        .filter(name -> !GraphPainter.isShort(name))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
    }
}
