package org.relscope.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Names;
import org.relscope.internal.core.query.Regions;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;

/** Draws a laid-out graph. Arrows that the step is about are dashed, and those that it has found are bold. */
record GraphPainter(Surface surface, Picture picture, GraphLayout layout, Box bounds) {
    static final double TEXT = 11;

    private static final int SHORT_NAME = 2;

    void paint() {
        List<Region> found = picture.playhead()
                .map(now -> now.trace().reportedBy(now.index()))
                .orElse(List.of());
        Optional<Region> shown = layout.arrows().stream().map(Arrow::cell).reduce(Regions::around);
        List<Region> near = found.stream()
                .filter(cells -> shown.filter(cells::overlaps).isPresent())
                .toList();
        layout.arrows().stream()
                .map(arrow -> Map.entry(arrow, penOf(arrow.cell(), near)))
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().width()))
                .forEach(entry -> paintArrow(entry.getKey(), entry.getValue()));
        surface.scrolling(() -> layout.vertices().stream()
                .filter(vertex -> vertex.outwards() != 0)
                .forEach(this::paintVertex));
        if (!layout.headings().isEmpty()) {
            surface.fill(
                    new Box(0, 0, bounds.width(), GraphLayout.TOP - 4),
                    palette().paper());
        }
        for (GraphLayout.Heading heading : layout.headings()) {
            write(
                    heading.text(),
                    heading.x() - 4 * heading.outwards(),
                    12,
                    heading.outwards(),
                    Typeface.SANS_BOLD.at(10.5, palette().muted()));
        }
        layout.vertices().stream().filter(vertex -> vertex.outwards() == 0).forEach(this::paintCentre);
    }

    /** A name that fits within a node needs no room beside it. */
    static boolean isShort(String name) {
        return name.length() <= SHORT_NAME;
    }

    private Pen penOf(Region cell, List<Region> found) {
        if (Stream.of(picture.selected(), picture.hovered())
                .anyMatch(focus -> focus.flatMap(Focus::region).equals(Optional.of(cell)))) {
            return Pen.solid(palette().ink(), 2.5);
        }
        if (found.stream().anyMatch(cells -> cells.contains(cell))) {
            return Pen.solid(palette().accent(), 2);
        }
        boolean isAsked = picture.queried().stream().anyMatch(cells -> cells.contains(cell));
        if (isAsked
                && picture.stepNode()
                        .filter(node -> node.level() > 0 && node.region().contains(cell))
                        .isPresent()) {
            return Pen.dashed(palette().accent(), 1.5);
        }
        boolean isPointedAt = picture.hovered()
                .or(picture::selected)
                .flatMap(Focus::region)
                .filter(cells -> cells.contains(cell))
                .isPresent();
        return isAsked || isPointedAt
                ? Pen.solid(palette().level(1), 1.25)
                : Pen.solid(palette().muted().faded(0.6), 1);
    }

    private void paintArrow(Arrow arrow, Pen pen) {
        if (arrow.isLoop()) {
            surface.stroke(arrow.loop(), arrow.loop().width() / 2, pen);
        } else {
            Marks.arrow(surface, pen, 1, arrow.points());
        }
    }

    private void paintVertex(Vertex vertex) {
        boolean isAsked = isAsked(vertex);
        Colour hue = isAsked ? palette().accent() : palette().level(1);
        String name = nameOf(vertex);
        String index = numberOf(vertex);
        boolean isLarge = vertex.radius() == GraphLayout.LARGE;
        surface.fill(
                vertex.box(), vertex.radius(), isLarge && !isAsked ? palette().tint(hue) : hue);
        surface.stroke(vertex.box(), vertex.radius(), Pen.solid(hue, 1.25));
        paintFocus(vertex);
        if (isLarge) {
            TextStyle inside = Typeface.SANS_BOLD
                    .at(TEXT, isAsked ? palette().paper() : palette().ink())
                    .centred();
            surface.text(name.isEmpty() || !isShort(name) ? index : name, vertex.x(), vertex.y(), inside);
        }
        if (!isLarge || !isShort(name)) {
            TextStyle style = (isAsked ? Typeface.SANS_BOLD : Typeface.SANS)
                    .at(TEXT, isAsked ? hue : palette().ink());
            double x = vertex.x() + vertex.outwards() * (vertex.radius() + 5);
            double room = vertex.outwards() < 0 ? x - 3 : bounds.right() - x - 8;
            if (!isLarge) {
                TextStyle number = name.isEmpty() ? style : palette().aside(TEXT - 1.5);
                write(index, x, vertex.y(), vertex.outwards(), number);
                double taken = surface.textWidth(index, number) + 5;
                x += vertex.outwards() * taken;
                room -= taken;
            }
            write(Marks.shortened(surface, name, style, room), x, vertex.y(), vertex.outwards(), style);
        }
    }

    /** Its name lies on a card, as arrows come and go on every side. */
    private void paintCentre(Vertex centre) {
        Colour hue = isAsked(centre) ? palette().accent() : palette().level(1);
        surface.fill(centre.box(), centre.radius(), hue);
        paintFocus(centre);
        double left = layout.headings().stream()
                .filter(side -> side.outwards() < 0)
                .mapToDouble(side -> side.x() + 8)
                .findFirst()
                .orElse(4);
        double right = layout.headings().stream()
                .filter(side -> side.outwards() > 0)
                .mapToDouble(side -> side.x() - 8)
                .findFirst()
                .orElse(bounds.right() - 4);
        TextStyle style = Typeface.SANS_BOLD.at(TEXT, hue).centred();
        String name = nameOf(centre);
        String text = Marks.shortened(
                surface,
                name.isEmpty() ? centre.axis().noun() + " " + numberOf(centre) : name,
                style,
                right - left - 8);
        double width = surface.textWidth(text, style) + 8;
        Box card = Box.around(
                Math.max(left + width / 2, Math.min(right - width / 2, centre.x())), centre.y() - 24, width, 18);
        surface.fill(card, 4, palette().paper());
        surface.stroke(card, 4, Pen.solid(hue, 1));
        surface.text(text, card.centreX(), card.centreY(), style);
    }

    private void paintFocus(Vertex vertex) {
        picture.forEachFocus((focus, pen) -> {
            if (focus.selection() instanceof Selection.OfLine line
                    && standsFor(vertex, line.axis())
                    && line.index() == vertex.index()) {
                surface.stroke(vertex.box().grown(3.5), vertex.radius() + 3.5, pen);
            }
        });
    }

    private boolean isAsked(Vertex vertex) {
        return picture.queried().stream()
                .anyMatch(cells -> Arrays.stream(Axis.values())
                        .anyMatch(axis -> standsFor(vertex, axis)
                                && axis.length(cells) == 1
                                && axis.first(cells) == vertex.index()));
    }

    private static boolean standsFor(Vertex vertex, Axis axis) {
        return vertex.axis() == axis || vertex.radius() == GraphLayout.LARGE;
    }

    private String numberOf(Vertex vertex) {
        return Long.toString(picture.numbering().of(vertex.index()));
    }

    private String nameOf(Vertex vertex) {
        return vertex.axis()
                .labels(picture.relation())
                .nameOf(vertex.index())
                .map(Names::distinct)
                .orElse("");
    }

    private void write(String text, double x, double y, int outwards, TextStyle style) {
        if (!text.isEmpty()) {
            surface.text(text, x, y, outwards < 0 ? style.ending() : style);
        }
    }

    private Palette palette() {
        return picture.palette();
    }
}
