package org.relscope.internal.tree;

import java.util.List;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.Stretch;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.RunningCount;
import org.relscope.internal.picture.Selection;
import org.relscope.relation.Region;

/** Acts out the current step on the plates: the interval on its way down, the sweep of a rank, the climb of a select. */
record PlateOverlay(Surface surface, Picture picture, Plates plates, Box bounds) {
    /** Goes under the plates: a ribbon from each interval on the path to the next. */
    void paintRibbons() {
        for (TreeNode node : wayDown()) {
            plates.arrivalAt(node.id())
                    .ifPresent(carry -> carry.from().ifPresent(from -> paintRibbon(from, carry.to(), phaseOf(carry))));
        }
    }

    void paint() {
        for (TreeNode node : wayDown()) {
            plates.arrivalAt(node.id()).ifPresent(carry -> paintInterval(carry.to(), phaseOf(carry)));
        }
        picture.playhead()
                .ifPresent(playhead -> picture.stepNode()
                        .flatMap(node -> plates.of(node.id()))
                        .ifPresent(plate -> paintAction(playhead, plate)));
        picture.forEachFocus((focus, pen) ->
                focus.path().forEach(node -> plates.of(node.id()).ifPresent(plate -> paintFocus(focus, plate, pen))));
    }

    private Palette palette() {
        return picture.palette();
    }

    /** A climb follows one entry, and the intervals would only hide it. */
    private List<TreeNode> wayDown() {
        return picture.action().orElse(null) instanceof Action.Select ? List.of() : picture.stepPath();
    }

    private double phaseOf(Action.Carry carry) {
        return picture.action().filter(carry::equals).isPresent() ? picture.phase() : 1;
    }

    private void paintRibbon(Stretch from, Stretch to, double phase) {
        plates.of(from.node())
                .ifPresent(above -> plates.of(to.node()).ifPresent(below -> {
                    Box start = above.across(from.start(), from.end());
                    Box end = below.across(to.start(), to.end());
                    double y = start.bottom() + (end.y() - start.bottom()) * phase;
                    surface.polygon(
                            palette().accent().faded(0.24),
                            start.x(),
                            start.bottom(),
                            start.right(),
                            start.bottom(),
                            start.right() + (end.right() - start.right()) * phase,
                            y,
                            start.x() + (end.x() - start.x()) * phase,
                            y);
                }));
    }

    private void paintInterval(Stretch interval, double opacity) {
        plates.of(interval.node()).ifPresent(plate -> {
            Box box = plate.across(interval.start(), interval.end());
            surface.stroke(
                    Box.between(box.x() - 1.5, box.y(), Math.max(box.right(), box.x() + 1) + 0.5, box.bottom()),
                    2,
                    Pen.solid(palette().accent().faded(0.9 * opacity), 1.5));
        });
    }

    private void paintAction(Playhead playhead, PlacedPlate plate) {
        Action action = playhead.action();
        Span subject = action.subject().orElse(null);
        if (action instanceof Action.Carry carry) {
            Stretch to = carry.to();
            label(
                    plate,
                    plate.across(to.start(), to.end()).centreX(),
                    playhead.trace().numbering().of(to));
        } else if (subject != null) {
            plate.boxOf(subject).ifPresent(box -> {
                if (action instanceof Action.Counting counting) {
                    sweep(playhead, plate, counting, box);
                } else {
                    ring(box);
                    label(plate, box.centreX(), playhead.step().brief());
                }
            });
        }
    }

    private void sweep(Playhead playhead, PlacedPlate plate, Action.Counting counting, Box target) {
        int strip = plate.stripOf(counting.position().array()).orElseThrow();
        RunningCount sweep = new RunningCount(plate.plate().strips().get(strip).array(), counting);
        long reached =
                plate.first() + (long) ((double) (counting.position().index() - plate.first()) * playhead.phase());
        double left = plate.x(0);
        double right = left + (target.right() - left) * playhead.phase();
        surface.fill(
                Box.between(left, target.y(), right, target.bottom()),
                palette().accent().faded(0.2));
        for (long entry = plate.first(); entry <= reached; entry++) {
            if (sweep.counts(entry)) {
                Box face = plate.inStrip(strip, entry, entry + 1);
                surface.fill(
                        new Box(face.x(), face.bottom() - 2.5, face.width(), 3),
                        palette().accent());
            }
        }
        if (counting instanceof Action.Rank || playhead.phase() == 1) {
            ring(target);
        }
        double labelX = right - target.width() / 2;
        if (counting instanceof Action.Select select) {
            PlacedPlate child = plates.sourceOf(plate.node().id(), select)
                    .flatMap(plates::of)
                    .orElse(null);
            if (child != null) {
                long entry = plates.entryBelow(plate.node().id(), select);
                Box source = child.across(entry, entry + 1);
                surface.stroke(source, 2, Pen.solid(palette().accent(), 2));
                Marks.arrow(
                        surface,
                        Pen.solid(palette().accent(), 2),
                        playhead.phase(),
                        source.centreX(),
                        source.y(),
                        target.centreX(),
                        plate.box().bottom() + 1);
                // The label keeps to the side that the arrow does not come from.
                double clearance = Marks.pillWidth(surface, playhead.step().brief(), palette()) / 2 + 12;
                labelX = target.centreX() + (source.centreX() < target.centreX() ? clearance : -clearance);
            }
        }
        label(plate, labelX, sweep.label(reached, playhead));
    }

    private void paintFocus(Focus focus, PlacedPlate plate, Pen pen) {
        if (focus.selection() instanceof Selection.OfNode) {
            return;
        }
        focus.spans().forEach(span -> plate.boxOf(span).ifPresent(box -> surface.stroke(box.grown(2), 2, pen)));
        Entries entries = plate.plate().entries();
        focus.region()
                .filter(cells -> plate.plate().strips().isEmpty() && cells.isCell())
                .map(Region::firstColumn)
                .filter(column -> entries.before(column + 1) > entries.before(column))
                .map(entries::entryOf)
                .filter(plate::shows)
                .ifPresent(entry -> surface.stroke(plate.across(entry, entry + 1), 2, pen));
    }

    private void ring(Box box) {
        surface.stroke(box.grown(2.5), 3, Pen.solid(palette().accent(), 2.5));
    }

    private void label(PlacedPlate plate, double x, String text) {
        Marks.pill(
                surface,
                text,
                x,
                plate.box().bottom() + 4 + Marks.PILL_HEIGHT / 2,
                TreePainter.GUTTER,
                bounds.right(),
                palette());
    }
}
