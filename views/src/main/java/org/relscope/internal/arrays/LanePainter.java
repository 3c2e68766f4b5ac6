package org.relscope.internal.arrays;

import java.util.Optional;
import java.util.function.Predicate;
import org.relscope.internal.core.layout.Annotation;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.support.Words;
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

/** Draws the visible entries of one array with their titles and positions. Groups slide when a step inserts or removes. */
record LanePainter(Surface surface, Picture picture, Lane lane, Predicate<Position> changed) {
    private static final double POSITION_TEXT = 9;
    private static final double DROP = 16;

    /** In a long group, a position is written over every so many entries. */
    private static final int ENTRIES_PER_POSITION = 4;

    void paintEntries() {
        StoredArray array = lane.array();
        if (array.length() == 0) {
            surface.text(
                    "empty",
                    lane.x(0),
                    lane.top() + Lane.ENTRY_HEIGHT / 2,
                    palette().aside(12));
            return;
        }
        // While a gap is still opening, entries from beyond the right edge are in view.
        long last = Math.min(
                array.length() - 1,
                lane.lastVisible()
                        + slidingSpan()
                                .map(span -> Math.min(span.length(), 256))
                                .orElse(0L));
        double positionsEnd = Double.NEGATIVE_INFINITY;
        for (Segment segment : array.segments()) {
            long from = Math.max(segment.start(), lane.firstVisible());
            long to = Math.min(segment.end() - 1, last);
            if (from <= to) {
                paintTitle(segment, lane.box(to).right());
            }
            for (long index = from; index <= to; index++) {
                paintEntry(segment, index);
                long member = (index - segment.start()) % segment.groupSize();
                boolean marked = segment.groupSize() == 1
                        ? lane.ribbon().entryWidth() > 30 || index % ENTRIES_PER_POSITION == 0
                        : member == 0 || (segment.groupSize() > 9 && member % ENTRIES_PER_POSITION == 0);
                if (marked
                        && lane.x(index) > Math.max(positionsEnd, lane.window().x())) {
                    positionsEnd = paintPosition(index, positionsEnd);
                }
            }
        }
        array.annotations().over(lane.firstVisible(), last).forEach(this::paintAnnotation);
    }

    private void paintAnnotation(Annotation annotation) {
        Box box = lane.box(new Span(lane.array().name(), annotation.start(), annotation.length()));
        if (box.isEmpty()) {
            return;
        }
        double start = lane.x(annotation.start());
        TextStyle style = annotation.isHeading()
                ? Typeface.SANS_BOLD.at(10.5, palette().level(1))
                : Typeface.SANS.at(9.5, palette().ink()).centred();
        String text = annotation.text();
        if (surface.textWidth(text, style) > box.width() - (annotation.isHeading() ? 4 : 2)) {
            text = text.substring(text.lastIndexOf(' ') + 1);
        }
        if (annotation.isHeading()) {
            surface.fill(
                    new Box(start - 1.5, lane.titlesY() - 5, 1.5, lane.bottom() - lane.titlesY() + 5)
                            .within(lane.window()),
                    palette().ink());
        } else {
            surface.polyline(
                    Pen.solid(palette().muted(), 1),
                    box.x() + 1,
                    lane.bottom() + 1,
                    box.x() + 1,
                    lane.bottom() + 4,
                    box.right() - 2,
                    lane.bottom() + 4,
                    box.right() - 2,
                    lane.bottom() + 1);
        }
        if (surface.textWidth(text, style) <= box.width() - (annotation.isHeading() ? 4 : 0)) {
            surface.text(
                    text,
                    annotation.isHeading() ? box.x() + 3 : box.centreX(),
                    annotation.isHeading() ? lane.titlesY() : lane.bottom() + 11,
                    style);
        }
    }

    private Palette palette() {
        return picture.palette();
    }

    /** Stays at the left edge while its segment scrolls past. */
    void paintTitle(Segment segment, double right) {
        TextStyle style = Typeface.SANS_BOLD.at(10.5, palette().level(segment.level()));
        double left = lane.confined(lane.x(segment.start()));
        double end = left + surface.textWidth(segment.title(), style);
        if (end <= lane.window().right() && (end <= right || left == lane.x(segment.start()))) {
            surface.text(segment.title(), left, lane.titlesY(), style);
        }
    }

    private double paintPosition(long index, double previousEnd) {
        String text = Long.toString(picture.numbering()
                .of(picture.layout()
                        .named(new Position(lane.array().name(), index))
                        .index()));
        double end = lane.x(index) + 1 + text.length() * POSITION_TEXT * Typeface.MONO_ADVANCE;
        if (end > lane.window().right()) {
            return previousEnd;
        }
        surface.text(
                text,
                lane.x(index) + 1,
                lane.positionsY(),
                Typeface.MONO.at(POSITION_TEXT, palette().muted()));
        return end + 4;
    }

    private void paintEntry(Segment segment, long index) {
        Position position = new Position(lane.array().name(), index);
        Box box = lane.box(index);
        double opacity = 1;
        double left = 1 - picture.phase();
        Span sliding = slidingSpan().orElse(null);
        if (sliding != null && index >= sliding.start()) {
            boolean inserting = picture.action().orElseThrow() instanceof Action.Insert;
            if (inserting && sliding.contains(position)) {
                box = box.moved(0, -DROP * left);
                opacity = 1 - left;
            } else {
                box = box.moved((inserting ? -left : left) * lane.ribbon().widthOf(sliding.length()), 0);
            }
        }
        Colour hue = palette().level(segment.level());
        boolean isBit = lane.array().kind() == StoredArray.Kind.BITS;
        boolean isOne = isBit && lane.array().get(index) == 1;
        Box face = new Box(box.x(), box.y(), box.width() - 1, box.height());
        if (picture.action().orElse(null) instanceof Action.Flip flip
                && flip.position().equals(position)) {
            // The entry turns over like a tile, showing its old value for the first half.
            face = Box.around(face.centreX(), face.centreY(), face.width(), face.height() * Math.abs(1 - 2 * left));
            isOne ^= left > 0.5;
        }
        surface.fill(face, (isOne ? hue : palette().tint(hue)).faded(opacity));
        if (face.height() > Lane.ENTRY_HEIGHT / 2) {
            Colour ink = isOne
                    ? palette().paper()
                    : isBit ? palette().muted() : palette().ink();
            surface.text(
                    isBit ? (isOne ? "1" : "0") : lane.array().text(index),
                    face.centreX(),
                    face.centreY(),
                    (isOne ? Typeface.SANS_BOLD : isBit ? Typeface.SANS : Typeface.MONO)
                            .at(lane.ribbon().textSize(), ink.faded(opacity))
                            .centred());
        }
        if (!picture.breakpoints().isEmpty()
                && picture.breakpoints()
                        .contains(new Breakpoint.OnEntry(picture.layout().named(position)))) {
            Marks.breakpoint(surface, box.right() - 2, box.y(), palette());
        }
        if (changed.test(position)) {
            surface.polygon(
                    palette().accent().faded(opacity),
                    box.centreX() - 0.5,
                    box.bottom() + 1,
                    box.centreX() - 5,
                    box.bottom() + 7,
                    box.centreX() + 4,
                    box.bottom() + 7);
        } else if (picture.playhead()
                .filter(playhead -> playhead.trace().hasRead(position, playhead.index()))
                .isPresent()) {
            surface.fill(
                    new Box(box.x(), box.bottom() + 1, box.width() - 1, 2),
                    palette().accent());
        }
    }

    private Optional<Span> slidingSpan() {
        return picture.action()
                .filter(action ->
                        picture.phase() < 1 && (action instanceof Action.Insert || action instanceof Action.Remove))
                .flatMap(Action::subject)
                .filter(span -> span.array().equals(lane.array().name()));
    }

    /** Covers the entries that hang out of the window. */
    void coverMargins() {
        Box window = lane.window();
        surface.fill(
                new Box(window.x() - LaneFlow.GUTTER, window.y(), LaneFlow.GUTTER, window.height()),
                palette().paper());
        surface.fill(
                new Box(window.right(), window.y(), LaneFlow.MARGIN, window.height()),
                palette().paper());
    }

    /** Also writes the name and the length in the gutter. */
    void paintMargins() {
        coverMargins();
        double left = lane.window().x() - LaneFlow.GUTTER + LaneFlow.MARGIN + 2;
        StoredArray array = lane.array();
        double room = lane.window().x() - left - 2;
        TextStyle small = palette().aside(9.5);
        surface.text(
                array.name(),
                left,
                lane.top() + 2,
                Typeface.SANS_BOLD.at(17, palette().ink()));
        surface.text(
                Marks.shortened(
                        surface,
                        array.kind() == StoredArray.Kind.BITS
                                ? Words.count(array.length(), "bit")
                                : Words.count(array.length(), "entry", "entries"),
                        small,
                        room),
                left,
                lane.top() + 19,
                small);
        surface.text(Marks.shortened(surface, array.role(), small, room), left, lane.top() + 31, small);
    }

    /** The whole array in its levels' hues, with the part in view marked. */
    void paintOverview() {
        if (!lane.overflows()) {
            return;
        }
        Box bar = lane.overviewBar();
        for (Segment segment : lane.array().segments()) {
            double right = segment.end() == lane.array().length() ? bar.right() : lane.overviewX(segment.end());
            surface.fill(
                    Box.between(lane.overviewX(segment.start()), bar.y(), right, bar.bottom()),
                    palette().level(segment.level()).faded(0.35));
        }
        if (picture.action().orElse(null) instanceof Action.Counting counting
                && counting.position().array().equals(lane.array().name())) {
            surface.fill(
                    new Box(
                            bar.x(),
                            bar.y(),
                            (lane.overviewX(counting.position().index()) - bar.x()) * picture.phase(),
                            bar.height()),
                    palette().accent());
        }
        Box thumb = Box.between(
                        lane.overviewX(lane.firstVisible()),
                        bar.y() - 2,
                        lane.overviewX(lane.lastVisible()),
                        bar.bottom() + 2)
                .atLeast(8);
        surface.stroke(thumb, 2, Pen.solid(palette().ink().faded(0.8), 1.5));
    }
}
