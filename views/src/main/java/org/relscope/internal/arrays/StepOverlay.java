package org.relscope.internal.arrays;

import java.util.Optional;
import java.util.function.Function;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.RunningCount;

/** Acts out the current step on the arrays: sweeps for rank and select, and arrows that carry a result to its place. */
record StepOverlay(Surface surface, Palette palette, Playhead playhead, Function<String, Optional<Lane>> lanes) {
    private static final double ORDINAL_TEXT = 9;
    private static final long LARGEST_ORDINAL_SHOWN = 99;

    void paint() {
        Action action = playhead.action();
        if (action instanceof Action.Point point) {
            point.pointers().forEach(this::paintPointer);
        }
        Lane lane = action.subject().flatMap(span -> lanes.apply(span.array())).orElse(null);
        if (lane == null || action instanceof Action.Counter) {
            return;
        }
        if (action instanceof Action.Counting counting) {
            sweep(lane, counting);
        } else if (action instanceof Action.Leap leap) {
            paintLeap(lane, leap);
        } else if (action instanceof Action.Remove remove) {
            double x = lane.x(remove.span().start()) - 3;
            surface.fill(new Box(x - 1, lane.top() - 3, 2.5, Lane.ENTRY_HEIGHT + 6), palette.accent());
            label(lane, x, playhead.step().brief());
        } else if (action.subject().orElseThrow().length() > 0) {
            if (action instanceof Action.Ascend ascend) {
                outline(lane, ascend.siblings(), Pen.dashed(palette.accent(), 1.5), 6);
            }
            Span subject = action.subject().orElseThrow();
            if (action instanceof Action.Scan) {
                surface.fill(lane.box(subject), palette.wash());
            }
            ring(lane, subject, 1);
            label(lane, lane.box(subject).centreX(), playhead.step().brief());
        }
    }

    private void paintPointer(Position pointer) {
        lanes.apply(pointer.array())
                .filter(lane -> pointer.index() >= lane.firstVisible() && pointer.index() <= lane.lastVisible())
                .ifPresent(lane -> {
                    double x = lane.box(pointer.index()).centreX() - 0.5;
                    surface.polygon(
                            palette.ink(), x, lane.bottom() + 4, x - 4, lane.bottom() + 11, x + 4, lane.bottom() + 11);
                });
    }

    /** Counts along the prefix. What lies before the window has been counted already. */
    private void sweep(Lane lane, Action.Counting counting) {
        long target = counting.position().index();
        long first = lane.firstVisible();
        if (target < first || target > lane.lastVisible()) {
            return;
        }
        double left = lane.confined(lane.x(first));
        double right = left + (lane.box(target).right() - left) * playhead.phase();
        long reached = playhead.phase() < 1 ? Math.max(first, Math.min(target, lane.indexAt(right))) : target;
        RunningCount sweep = new RunningCount(lane.array(), counting);
        surface.fill(Box.between(left, lane.top() - 2, right, lane.bottom() + 15), palette.wash());
        number(lane, sweep, reached);
        double bracketY = lane.bottom() + 15;
        surface.polyline(
                Pen.solid(palette.accent(), 1.5),
                left,
                bracketY - (first == 0 ? 5 : 0),
                left,
                bracketY,
                right,
                bracketY,
                right,
                bracketY - 5);

        if (counting instanceof Action.Rank || playhead.phase() == 1) {
            ring(lane, counting.position().span(), 1);
        }
        Box pill = Marks.pill(
                surface,
                sweep.label(reached, playhead),
                right - lane.ribbon().entryWidth() / 2,
                lane.railY() + 1,
                lane.window().x(),
                lane.window().right(),
                palette);
        if (first > 0) {
            String before = "← " + counting.sought().count(sweep.countBefore(first)) + " before position "
                    + playhead.trace().numbering().of(first);
            TextStyle style = Typeface.SANS.at(10.5, palette.accent());
            if (left + surface.textWidth(before, style) + 8 < pill.x()) {
                surface.text(before, left, lane.railY() + 2, style);
            }
        }
    }

    /** Numbers the counted bits up to a position. */
    private void number(Lane lane, RunningCount sweep, long last) {
        long count = sweep.countBefore(lane.firstVisible());
        TextStyle style = Typeface.MONO_BOLD.at(ORDINAL_TEXT, palette.accent()).centred();
        for (long index = lane.firstVisible(); index <= last; index++) {
            if (sweep.counts(index)) {
                count++;
                double x = lane.box(index).centreX() - 0.5;
                if (x < lane.window().x()) {
                    continue;
                }
                if (sweep.counting().count() <= LARGEST_ORDINAL_SHOWN) {
                    surface.text(Long.toString(count), x, lane.bottom() + 9, style);
                } else {
                    surface.fill(Box.around(x, lane.bottom() + 9, 4, 4), palette.accent());
                }
            }
        }
    }

    private void paintLeap(Lane to, Action.Leap leap) {
        Lane from = lanes.apply(leap.from().array()).orElse(null);
        if (from == null) {
            return;
        }
        long source = leap.from().index();
        boolean sourceShows = source >= from.firstVisible() && source <= from.lastVisible();
        ring(from, leap.from().span(), 1);
        // During an insertion the children do not exist yet, and the arrow points at where they will go.
        boolean exists = !isFollowedByInsertion();
        double startX = from.confined(from.box(source).centreX());
        double endX = to.confined(
                exists ? to.box(leap.span()).centreX() : to.x(leap.span().start()) - 3);
        double endY = to.top() > from.railY() ? to.top() - 4 : to.bottom() + 4;
        Marks.arrow(
                surface,
                Pen.solid(palette.accent(), 2),
                playhead.phase(),
                startX,
                sourceShows ? from.bottom() + 3 : from.railY(),
                startX,
                from.railY(),
                endX,
                from.railY(),
                endX,
                endY);
        if (exists) {
            ring(to, leap.span(), playhead.phase());
        }
        String text = (sourceShows ? "" : "from " + leap.from() + ":  ") + leap.formula();
        double width = Marks.pillWidth(surface, text, palette);
        double beside = Math.max(startX, endX) + width + 12 < from.window().right()
                ? Math.max(startX, endX) + width / 2 + 10
                : Math.min(startX, endX) - width / 2 - 10;
        Marks.pill(
                surface,
                text,
                Math.abs(endX - startX) > width + 16 ? (startX + endX) / 2 : beside,
                from.railY(),
                from.window().x(),
                from.window().right(),
                palette);
    }

    private boolean isFollowedByInsertion() {
        return playhead.excerpt().after(playhead.index()).stream()
                        .map(frame -> frame.step().action())
                        .filter(action -> !(action instanceof Action.Seek
                                || action instanceof Action.Counter
                                || action instanceof Action.Call
                                || action instanceof Action.Return
                                || action instanceof Action.Word))
                        .findFirst()
                        .orElse(null)
                instanceof Action.Insert;
    }

    private void label(Lane lane, double x, String text) {
        if (x >= lane.window().x() && x <= lane.window().right()) {
            boolean hasLabelsBeneath = lane.array().length() > 0
                    && lane
                            .array()
                            .annotations()
                            .over(lane.firstVisible(), Math.min(lane.array().length() - 1, lane.lastVisible()))
                            .stream()
                            .anyMatch(annotation -> !annotation.isHeading());
            Marks.pill(
                    surface,
                    text,
                    x,
                    lane.railY() + (hasLabelsBeneath ? 2 : -3),
                    lane.window().x(),
                    lane.window().right(),
                    palette);
        }
    }

    private void ring(Lane lane, Span span, double opacity) {
        outline(lane, span, Pen.solid(palette.accent().faded(opacity), 2.5), 3);
    }

    private void outline(Lane lane, Span span, Pen pen, double margin) {
        outline(surface, lane, span, pen, margin);
    }

    static void outline(Surface surface, Lane lane, Span span, Pen pen, double margin) {
        Box box = lane.box(span);
        if (!box.isEmpty()) {
            surface.stroke(new Box(box.x(), box.y(), box.width() - 1, box.height()).grown(margin), 3, pen);
        }
    }
}
