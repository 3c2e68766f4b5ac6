package org.relscope.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.NodeId;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;

/** Draws each pointer as an arc under its level, from the copy to the node where its source starts, with the offsets. */
record LinkPainter(Surface surface, Picture picture, TreeLayout layout, TreeGeometry geometry, Box bounds) {
    /** With more than this, only the pointers that are looked at get an arc. */
    private static final int MOST_ARCS = 10;

    private static final int POINTS = 24;
    private static final double UNDER_PLATES = 24;
    private static final double FARTHEST = 4000;

    void paint() {
        List<PlacedNode> copies = layout.nodes().stream()
                .filter(placed -> placed.node.kind() == TreeNode.Kind.COPY
                        && picture.tree().link(placed.node).isPresent())
                .toList();
        Set<NodeId> lit = lookedAt(copies);
        List<PlacedNode> shown = copies.stream()
                .filter(copy -> copies.size() <= MOST_ARCS || lit.contains(copy.node.id()))
                .sorted(Comparator.comparing(copy -> lit.contains(copy.node.id())))
                .toList();
        shown.forEach(copy -> paint(copy, lit.contains(copy.node.id())));
        // The labels of those that are looked at come first, as one that would touch another is left out.
        List<Box> taken = new ArrayList<>();
        for (int i = shown.size() - 1; i >= 0; i--) {
            label(shown.get(i), lit.contains(shown.get(i).node.id()), taken);
        }
    }

    private Set<NodeId> lookedAt(List<PlacedNode> copies) {
        Set<NodeId> lit = new HashSet<>();
        picture.forEachFocus((focus, pen) -> focus.node().ifPresent(node -> lit.add(node.id())));
        picture.stepNode().ifPresent(node -> lit.add(node.id()));
        picture.playhead()
                .map(playhead -> playhead.step().detour())
                .ifPresent(detour -> copies.stream()
                        .filter(copy -> copy.node.region().contains(detour.asked()))
                        .forEach(copy -> lit.add(copy.node.id())));
        return lit;
    }

    private void paint(PlacedNode copy, boolean isLit) {
        Link link = picture.tree().link(copy.node).orElseThrow();
        layout.find(link.to()).map(geometry::box).ifPresent(to -> {
            Box from = geometry.box(copy);
            double endX = Math.max(from.centreX() - FARTHEST, to.centreX());
            double room =
                    layout.hasPlates() ? UNDER_PLATES * Math.min(1.2, geometry.scale()) : geometry.levelGap() * 0.62;
            double depth = Math.min(room, 12 + (from.centreX() - endX) * 0.13);
            double[] points = new double[2 * POINTS + 2];
            for (int i = 0; i <= POINTS; i++) {
                double angle = Math.PI * i / POINTS;
                points[2 * i] = from.centreX() + (endX - from.centreX()) * (1 - Math.cos(angle)) / 2;
                points[2 * i + 1] = from.bottom() + 1 + depth * Math.sqrt(Math.sin(angle) + 1e-9);
            }
            Palette palette = picture.palette();
            Colour colour = isLit ? palette.accent() : palette.copy();
            boolean isJumping = isLit && picture.action().orElse(null) instanceof Action.Jump;
            Marks.arrow(surface, Pen.solid(colour, isLit ? 2.2 : 1.4), isJumping ? picture.phase() : 1, points);
        });
    }

    /** Over the copy, as the arcs of its neighbours pass beneath. */
    private void label(PlacedNode placed, boolean isLit, List<Box> taken) {
        String offsets =
                picture.tree().link(placed.node).orElseThrow().offsets().replace(" ", "");
        Box copy = geometry.box(placed);
        Colour colour = isLit ? picture.palette().accent() : picture.palette().copy();
        TextStyle style = Typeface.SANS_BOLD.at(9.5, colour).centred();
        Box box = Box.around(copy.centreX(), copy.y() - 8, surface.textWidth(offsets, style) + 4, 12);
        if (!box.within(bounds).isEmpty()
                && taken.stream().allMatch(other -> other.within(box).isEmpty())) {
            taken.add(box);
            surface.fill(box, 4, picture.palette().paper().faded(0.9));
            surface.text(offsets, box.centreX(), box.centreY(), style);
        }
    }
}
