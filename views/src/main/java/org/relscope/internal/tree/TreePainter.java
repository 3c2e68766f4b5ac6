package org.relscope.internal.tree;

import java.util.List;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.core.trace.Breakpoint;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.Visit;

/** Draws a laid-out tree, with the path of the current step lit. */
record TreePainter(
        Surface surface, Picture picture, TreeLayout layout, TreeGeometry geometry, Plates plates, Box bounds) {
    static final double GUTTER = 62;

    private static final double RADIUS = 3;
    private static final double SMALLEST_DIGIT_SCALE = 0.6;

    /** With more siblings than this, a single fan stands for their edges. */
    private static final int MOST_EDGES = 25;

    void paint() {
        layout.nodes().forEach(this::paintEdges);
        PlateOverlay overlay = new PlateOverlay(surface, picture, plates, bounds);
        overlay.paintRibbons();
        paintPath();
        layout.nodes().forEach(this::paintNode);
        picture.stepNode().flatMap(node -> layout.find(node.id())).ifPresent(this::paintCurrent);
        picture.forEachFocus((focus, pen) -> focus.node()
                .filter(node -> !layout.hasPlates()
                        || focus.selection() instanceof Selection.OfNode
                        || node.kind() == TreeNode.Kind.EMPTY)
                .flatMap(node -> layout.find(node.id()))
                .ifPresent(placed -> surface.stroke(geometry.box(placed).grown(3), RADIUS + 1, pen)));
        overlay.paint();
        new LinkPainter(surface, picture, layout, geometry, bounds).paint();
        paintGutter();
    }

    private Palette palette() {
        return picture.palette();
    }

    private void paintEdges(PlacedNode parent) {
        if (parent.children.isEmpty()) {
            return;
        }
        Box from = geometry.box(parent);
        Box first = geometry.box(parent.children.get(0));
        Box last = geometry.box(parent.children.get(parent.children.size() - 1));
        if (Box.between(first.x(), from.y(), last.right(), last.bottom())
                .within(bounds)
                .isEmpty()) {
            return;
        }
        Colour hue = palette().level(parent.node.level() + 1);
        boolean fan = parent.children.size() > MOST_EDGES;
        if (fan) {
            surface.polygon(
                    hue.faded(0.12), from.centreX(), from.bottom(), first.x(), first.y(), last.right(), last.y());
        }
        for (PlacedNode child : parent.children) {
            boolean visited = hasVisited(child);
            if (visited || !fan) {
                Box to = geometry.box(child);
                Pen pen = visited
                        ? Pen.solid(palette().accent().faded(0.75), 1.5)
                        : Pen.solid(hue.faded(child.node.kind() == TreeNode.Kind.EMPTY ? 0.3 : 0.65), 1);
                surface.polyline(pen, from.centreX(), from.bottom(), to.centreX(), to.y());
            }
        }
    }

    private void paintPath() {
        boolean climbing = picture.action()
                .filter(action -> action instanceof Action.Select || action instanceof Action.Ascend)
                .isPresent();
        // On the way up, the path above the node is not known yet.
        for (TreeNode node :
                climbing || isLocating() || layout.hasPlates() ? List.<TreeNode>of() : picture.stepPath()) {
            layout.find(node.id()).ifPresent(placed -> {
                if (placed.parent != null) {
                    Box from = geometry.box(placed.parent);
                    Box to = geometry.box(placed);
                    surface.polyline(
                            Pen.solid(palette().accent(), 2.5), from.centreX(), from.bottom(), to.centreX(), to.y());
                }
            });
        }
    }

    private boolean isLocating() {
        return picture.playhead()
                .filter(playhead -> playhead.trace().query().operation() == Operation.LOCATE)
                .isPresent();
    }

    /** Far into a long trace, the early visits of the deepest levels are forgotten. */
    private boolean knowsVisitOf(PlacedNode placed) {
        return picture.playhead()
                .filter(now -> now.trace().knowsVisitsOn(placed.node.level(), now.index()) || hasVisited(placed))
                .isPresent();
    }

    private boolean hasVisited(PlacedNode placed) {
        return picture.playhead()
                .filter(playhead -> playhead.trace().hasVisited(placed.node.id(), playhead.index())
                        && (placed.parent == null
                                || placed.parent.parent == null
                                || playhead.trace().hasVisited(placed.parent.node.id(), playhead.index())))
                .isPresent();
    }

    private void paintNode(PlacedNode placed) {
        Box box = geometry.box(placed);
        if (box.grown(TreeGeometry.FOLD_HEIGHT).within(bounds).isEmpty()) {
            return;
        }
        plates.of(placed)
                .ifPresentOrElse(
                        plate -> new PlatePainter(surface, picture, plate).paint(), () -> paintBit(placed, box));
        if (picture.markup().showsVisits() && knowsVisitOf(placed) && placed.parent != null) {
            paintVisit(Visit.of(picture, placed.parent.node, placed.node), box);
        }
        if (placed.folded) {
            Box handle = geometry.handle(placed);
            surface.polygon(
                    palette().level(placed.node.level() + 1).faded(0.5),
                    handle.centreX(),
                    handle.y(),
                    handle.x(),
                    handle.bottom(),
                    handle.right(),
                    handle.bottom());
        }
    }

    /** What the query has not come to is faded, and under what it has pruned lies a bar. */
    private void paintVisit(Visit visit, Box box) {
        if (visit != Visit.VISITED) {
            surface.fill(box, RADIUS, palette().paper().faded(visit == Visit.NONE ? 0.62 : 0.2));
        }
        if (visit == Visit.PRUNED) {
            surface.fill(
                    new Box(box.x() - 1, box.bottom() + 2, box.width() + 2, 2),
                    palette().ink());
        }
    }

    private void paintBit(PlacedNode placed, Box box) {
        TreeNode node = placed.node;
        Colour hue = palette().level(node.level());
        boolean isSolidBlock =
                node.kind() == TreeNode.Kind.FULL && !node.region().isCell();
        boolean isCopy = node.kind() == TreeNode.Kind.COPY;
        boolean isEmpty = node.kind() == TreeNode.Kind.EMPTY || isCopy;
        if (isCopy) {
            surface.fill(box, box.width() / 2, palette().tint(palette().copy()));
            surface.stroke(box, box.width() / 2, Pen.solid(palette().copy(), 2));
        } else if (placed.parent == null) {
            surface.fill(Box.around(box.centreX(), box.centreY(), box.height(), box.height()), box.height() / 2, hue);
        } else {
            surface.fill(
                    box,
                    isSolidBlock ? 0 : RADIUS,
                    isSolidBlock ? palette().ink() : isEmpty ? palette().tint(hue) : hue);
        }
        if (geometry.scale() >= SMALLEST_DIGIT_SCALE && !node.text().isEmpty()) {
            Typeface face = isEmpty ? Typeface.SANS : Typeface.SANS_BOLD;
            surface.text(
                    node.text(),
                    box.centreX(),
                    box.centreY(),
                    face.at(
                                    12 * Math.max(geometry.scale(), Math.sqrt(geometry.scale())),
                                    isCopy
                                            ? palette().ink()
                                            : isEmpty
                                                    ? palette().muted()
                                                    : palette().paper())
                            .centred());
        }
    }

    private void paintCurrent(PlacedNode placed) {
        Box box = geometry.box(placed);
        if (placed.plate != null) {
            surface.stroke(box, RADIUS + 1, Pen.solid(palette().accent(), 1.5));
            return;
        }
        Box ring = placed.parent == null ? Box.around(box.centreX(), box.centreY(), box.height(), box.height()) : box;
        surface.stroke(
                ring.grown(3.5),
                placed.parent == null ? ring.height() : RADIUS + 2,
                Pen.solid(palette().accent(), 2.5));
        if (picture.action().orElse(null) instanceof Action.Descend && !placed.children.isEmpty()) {
            Box first = geometry.box(placed.children.get(0));
            Box last = geometry.box(placed.children.get(placed.children.size() - 1));
            surface.stroke(
                    Box.between(first.x(), first.y(), last.right(), last.bottom())
                            .grown(3.5),
                    RADIUS + 2,
                    Pen.solid(palette().accent(), 1.5));
        }
    }

    private void paintGutter() {
        surface.fill(new Box(0, 0, GUTTER, bounds.height()), palette().paper());
        for (int level = 0; level <= layout.depth(); level++) {
            double y = geometry.y(level);
            if (y > 10 && y < bounds.bottom() - 10) {
                surface.text(
                        picture.tree().levelName(level),
                        8,
                        y - 6,
                        Typeface.SANS_BOLD.at(10.5, palette().level(level)));
                if (picture.breakpoints().contains(new Breakpoint.OnLevel(level))) {
                    Marks.breakpoint(surface, GUTTER - 6, y - 6, palette());
                }
                TextStyle note = palette().aside(9.5);
                surface.text(
                        Marks.shortened(surface, picture.tree().levelNote(level), note, GUTTER - 8), 8, y + 6, note);
            }
        }
    }
}
