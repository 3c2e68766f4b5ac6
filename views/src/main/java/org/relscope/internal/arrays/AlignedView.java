package org.relscope.internal.arrays;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.debug.check.AlignedArray;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Selection;

/** A dump's arrays, each over the right one. A position here is an array's name and a slot of its alignment. */
public final class AlignedView extends LanesView {
    private static final double ROW_GAP = 2;
    private static final double POSITION_TEXT = 9;

    private List<AlignedArray> aligned = List.of();
    private List<StoredArray> slots = List.of();
    private Optional<Position> cursor = Optional.empty();

    public AlignedView(Picture picture) {
        super(picture);
    }

    public void showArrays(List<AlignedArray> arrays) {
        aligned = arrays;
        slots = arrays.stream().map(AlignedArray::asArray).toList();
    }

    public void showCursor(Optional<Position> slot) {
        cursor = slot;
        follow();
    }

    @Override
    public void paint(Surface surface) {
        Map<String, Lane> lanes = lanes();
        List<AlignedArray> shown = aligned.stream()
                .filter(array -> !requireNonNull(lanes.get(array.name()))
                        .window()
                        .within(bounds())
                        .isEmpty())
                .toList();
        shown.forEach(array -> paintSlots(surface, array, requireNonNull(lanes.get(array.name()))));
        shown.forEach(array -> paintMargins(surface, array, requireNonNull(lanes.get(array.name()))));
        cursor.ifPresent(slot -> boxOf(new Selection.OfEntry(slot))
                .ifPresent(box -> surface.stroke(
                        new Box(box.x(), box.y(), box.width() - 1, box.height()).grown(3),
                        3,
                        Pen.solid(palette().ink(), 2))));
        paintScrollHint(surface);
    }

    private void paintSlots(Surface surface, AlignedArray array, Lane lane) {
        if (array.slots() == 0) {
            surface.text(
                    "empty",
                    lane.x(0),
                    lane.top() + Lane.ENTRY_HEIGHT / 2,
                    palette().aside(12));
            return;
        }
        double numbersEnd = lane.window().x();
        for (Segment segment : lane.array().segments()) {
            long last = Math.min(segment.end() - 1, lane.lastVisible());
            for (long slot = Math.max(segment.start(), lane.firstVisible()); slot <= last; slot++) {
                Box upper = lane.box(slot);
                Box lower = upper.moved(0, Lane.ENTRY_HEIGHT + ROW_GAP);
                Colour hue = palette().level(segment.level());
                boolean differs = array.differsAt(slot);
                paintEntry(
                        surface,
                        lane,
                        upper,
                        array.theirsAt(slot),
                        differs ? palette().wrong() : hue,
                        differs);
                if (array.hasRightSide()) {
                    paintEntry(surface, lane, lower, array.rightAt(slot), hue, differs);
                }
                if ((slot - segment.start()) % Math.max(4, segment.groupSize()) == 0 && upper.x() > numbersEnd) {
                    numbersEnd = Math.max(
                            paintPosition(surface, array.theirsAt(slot), upper.x(), lane.positionsY()),
                            paintPosition(surface, array.rightAt(slot), upper.x(), lower.bottom() + 7));
                }
            }
            if (last >= Math.max(segment.start(), lane.firstVisible())) {
                new LanePainter(surface, picture(), lane, position -> false)
                        .paintTitle(segment, lane.box(last).right());
            }
        }
    }

    private void paintEntry(
            Surface surface, Lane lane, Box box, Optional<AlignedArray.Entry> entry, Colour hue, boolean differs) {
        Box face = new Box(box.x(), box.y(), box.width() - 1, box.height());
        if (entry.isEmpty()) {
            surface.stroke(
                    face, 0, Pen.dashed(differs ? palette().wrong() : palette().rule(), 1));
            return;
        }
        boolean isOne =
                lane.array().kind() == StoredArray.Kind.BITS && entry.get().value() == 1;
        surface.fill(face, isOne ? hue : palette().tint(hue));
        if (differs) {
            surface.stroke(face, 0, Pen.solid(palette().wrong(), 1.5));
        }
        surface.text(
                Long.toString(entry.get().value()),
                face.centreX(),
                face.centreY(),
                (isOne || differs ? Typeface.SANS_BOLD : Typeface.SANS)
                        .at(
                                lane.ribbon().textSize(),
                                isOne
                                        ? palette().paper()
                                        : differs ? palette().ink() : palette().muted())
                        .centred());
    }

    /** Returns where the next may start. */
    private double paintPosition(Surface surface, Optional<AlignedArray.Entry> entry, double x, double y) {
        String text = entry.map(present -> Long.toString(present.index())).orElse("");
        surface.text(text, x + 1, y, Typeface.MONO.at(POSITION_TEXT, palette().muted()));
        return x + 5 + text.length() * POSITION_TEXT * Typeface.MONO_ADVANCE;
    }

    private void paintMargins(Surface surface, AlignedArray array, Lane lane) {
        LanePainter painter = new LanePainter(surface, picture(), lane, position -> false);
        painter.coverMargins();
        painter.paintOverview();
        double left = lane.window().x() - LaneFlow.GUTTER + LaneFlow.MARGIN + 2;
        double middle = lane.top() + Lane.ENTRY_HEIGHT / 2;
        TextStyle name = Typeface.SANS_BOLD.at(
                array.name().length() > 7 ? 10 : 16, palette().ink());
        surface.text(array.name(), left, array.name().length() > 2 ? lane.titlesY() + 4 : middle, name);
        TextStyle side = palette().aside(11).ending();
        surface.text("theirs", lane.window().x() - 3, middle, side);
        surface.text(
                array.hasRightSide() ? "right" : "", lane.window().x() - 3, middle + Lane.ENTRY_HEIGHT + ROW_GAP, side);
    }

    @Override
    public Optional<Selection> pick(double x, double y) {
        return laneAt(x, y)
                .filter(lane -> lane.array().length() > 0)
                .<Selection>map(
                        lane -> new Selection.OfEntry(new Position(lane.array().name(), lane.indexAt(x))))
                .filter(slot -> boxOf(slot).filter(box -> box.contains(x, y)).isPresent());
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        if (!(selection instanceof Selection.OfEntry entry)) {
            return Optional.empty();
        }
        double height = aligned.stream().anyMatch(AlignedArray::hasRightSide)
                ? 2 * Lane.ENTRY_HEIGHT + ROW_GAP
                : Lane.ENTRY_HEIGHT;
        return Optional.ofNullable(lanes().get(entry.position().array()))
                .map(lane -> new Box(
                                lane.x(entry.position().index()),
                                lane.top(),
                                lane.ribbon().entryWidth(),
                                height)
                        .within(lane.window())
                        .within(bounds()))
                .filter(box -> !box.isEmpty());
    }

    @Override
    public Size naturalSize() {
        return new Size(900, LaneFlow.MARGIN + slots.size() * Lane.LEAST_HEIGHT);
    }

    @Override
    public void follow() {
        cursor.ifPresent(slot -> scrollTo(slot.span()));
    }

    @Override
    List<StoredArray> arrays() {
        return slots;
    }

    @Override
    double bitWidth() {
        return IntStream.of(20, 18, 16, 14)
                .filter(width -> slots.stream()
                        .allMatch(array -> new Ribbon(array, width).length() <= LaneFlow.fullRoom(bounds())))
                .findFirst()
                .orElse(16);
    }
}
