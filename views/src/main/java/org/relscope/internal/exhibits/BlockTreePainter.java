package org.relscope.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.relscope.internal.core.layout.Exhibit;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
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

/** Draws one block tree: entries with their counters, blocks with how full they are, and the path of the step. */
record BlockTreePainter(Surface surface, Picture picture, BlockTreesView.Placement placement) {
    private static final double BAR = 4;

    void paint() {
        placement.layout().root().forEach(this::paintEdges);
        placement.layout().root().forEach(node -> {
            if (node.isBlock()) {
                paintBlock(node);
            } else {
                paintEntries(node);
            }
        });
        surface.text(
                placement.tree().name(),
                placement.left(),
                placement.box(placement.layout().root()).y() + 5,
                Typeface.SANS_BOLD.at(12, palette().ink()));
        surface.text(
                placement.tree().countsOnes() ? "b over o" : "b",
                placement.left(),
                placement.box(placement.layout().root()).y() + 19,
                palette().aside(9.5));
        if (picture.action().orElse(null) instanceof Action.Reshape reshape
                && reshape.span().array().equals(placement.tree().array())) {
            paintReshaping(reshape);
        }
    }

    private Palette palette() {
        return picture.palette();
    }

    private void paintEdges(BlockLayout.Placed node) {
        double x = placement.box(node).x();
        for (BlockLayout.Slot slot : node.slots()) {
            double middle = x + slot.width() / 2;
            double bottom = placement.box(node).bottom();
            Pen pen = isLit(slot.span(), node.depth())
                    ? Pen.solid(palette().accent(), 2)
                    : Pen.solid(palette().muted().faded(0.6), 1);
            slot.child()
                    .map(placement::box)
                    .ifPresentOrElse(
                            child -> surface.polyline(pen, middle, bottom, child.centreX(), child.y()),
                            () -> surface.polyline(Pen.dashed(pen.colour(), 1), middle, bottom, middle, bottom + 8));
            x += slot.width();
        }
    }

    private void paintEntries(BlockLayout.Placed node) {
        Box box = placement.box(node);
        double x = box.x();
        for (BlockLayout.Slot slot : node.slots()) {
            Box cell = new Box(x, box.y(), slot.width() + 1, box.height());
            boolean lit = isLit(slot.span(), node.depth());
            boolean isSum = slot.entries() > 1;
            surface.fill(
                    cell,
                    lit
                            ? palette().tint(palette().accent())
                            : isSum ? palette().paper() : palette().shade());
            surface.stroke(
                    cell,
                    0,
                    isSum
                            ? Pen.dashed(palette().rule(), 1)
                            : Pen.solid(palette().muted().faded(0.6), 1));
            Action.Recount recount = lit && picture.action().orElse(null) instanceof Action.Recount step ? step : null;
            paintCounter(
                    slot.span().length(),
                    recount == null ? 0 : recount.bits(),
                    node,
                    cell,
                    placement.tree().countsOnes() ? -1 : 0,
                    isSum);
            if (placement.tree().countsOnes()) {
                paintCounter(slot.ones(), recount == null ? 0 : recount.ones(), node, cell, 1, isSum);
            }
            if (isSum) {
                surface.text(
                        "×" + slot.entries(),
                        cell.centreX() + 3,
                        cell.bottom() + 6,
                        palette().aside(9));
            }
            x += slot.width();
        }
    }

    /** A changing counter shows its old value until the change, which climbs from the block, has reached it. */
    private void paintCounter(long value, long change, BlockLayout.Placed node, Box cell, int row, boolean isSum) {
        boolean reached = picture.phase() * placement.layout().depth()
                >= placement.layout().depth() - node.depth() - 0.5;
        boolean changed = change != 0 && reached;
        TextStyle style = (changed ? Typeface.MONO_BOLD : Typeface.MONO)
                .at(
                        BlockLayout.TEXT,
                        changed
                                ? palette().accent()
                                : isSum ? palette().muted() : palette().ink());
        surface.text(
                Long.toString(reached ? value : value - change),
                cell.centreX(),
                cell.centreY() + row * cell.height() * 0.23,
                style.centred());
        if (changed) {
            surface.text(
                    (change > 0 ? "+" : "−") + Math.abs(change),
                    placement.box(node).right() + 5,
                    cell.centreY() + row * cell.height() * 0.23,
                    style);
        }
    }

    private void paintBlock(BlockLayout.Placed placed) {
        Exhibit.BlockNode block = placed.node();
        Box box = placement.box(placed);
        boolean lit = isLit(placed.span(), placed.depth());
        boolean overflows = block.used() > block.capacity();
        Colour hue = picture.layout()
                .array(placement.tree().array())
                .filter(array -> placed.span().start() < array.length())
                .map(array ->
                        palette().level(array.segmentAt(placed.span().start()).level()))
                .orElse(palette().muted());
        surface.fill(box, palette().tint(hue));
        surface.text(
                BlockLayout.textOf(block, placed.span()),
                box.x() + 3.5,
                box.y() + (box.height() - BAR) / 2,
                Typeface.MONO.at(BlockLayout.TEXT, palette().ink()));
        Box bar = new Box(box.x(), box.bottom() - BAR, box.width(), BAR);
        surface.fill(bar, palette().rule());
        surface.fill(
                new Box(bar.x(), bar.y(), bar.width() * Math.min(1, (double) block.used() / block.capacity()), BAR),
                overflows ? palette().accent() : hue);
        surface.text(
                block.used() + "/" + block.capacity(),
                box.centreX(),
                box.bottom() + 9,
                (overflows ? Typeface.MONO_BOLD : Typeface.MONO)
                        .at(9, overflows ? palette().accent() : palette().muted())
                        .centred());
        if (lit) {
            surface.stroke(box.grown(2), 2, Pen.solid(palette().accent(), 2));
        }
        picture.forEachFocus((focus, pen) -> {
            if (focus.spans().stream().anyMatch(span -> placed.span().contains(span.first()))) {
                surface.stroke(box.grown(2), 2, pen);
            }
        });
    }

    private void paintReshaping(Action.Reshape reshape) {
        List<Box> boxes = new ArrayList<>();
        placement.layout().root().forEach(node -> {
            if (node.depth() == placement.layout().depth() - reshape.height()
                    && reshape.span().contains(node.span().first())) {
                boxes.add(placement.box(node));
            }
        });
        if (!boxes.isEmpty()) {
            Box all = Box.between(
                            boxes.get(0).x(),
                            boxes.get(0).y(),
                            boxes.get(boxes.size() - 1).right(),
                            boxes.get(0).bottom())
                    .grown(3 + 8 * (1 - picture.phase()));
            surface.stroke(all, 3, Pen.solid(palette().accent(), 2.5));
            Marks.pill(
                    surface,
                    reshape.kind(),
                    all.centreX(),
                    Math.max(Marks.PILL_HEIGHT / 2, all.y() - 7),
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    palette());
        }
    }

    /** Whether the step's position lies in a span. A search lights its path from where it turns downwards. */
    private boolean isLit(Span span, int depth) {
        Action action = picture.action().orElse(null);
        if (action == null
                || action instanceof Action.Reshape
                || action instanceof Action.Descend
                || action.subject().isEmpty()) {
            return false;
        }
        Position position = action.subject().orElseThrow().first();
        boolean holds = span.contains(position)
                || (span.array().equals(position.array())
                        && position.index() >= span.end()
                        && span.end() == placement.tree().root().bits());
        if (action instanceof Action.Counter counter) {
            return holds && depth <= counter.depth();
        }
        if (action instanceof Action.Seek seek) {
            int turn = placement.layout().depth() - seek.climbed();
            return holds && depth >= turn && depth - turn <= picture.phase() * seek.climbed();
        }
        return holds;
    }
}
