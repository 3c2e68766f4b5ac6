package org.relscope.internal.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.ScrollingView;
import org.relscope.internal.teach.practice.Draft;
import org.relscope.internal.teach.practice.Line;

/** Lines of slots that a student fills in, under those that are given. They flow like words, and as large as will fit. */
public final class FormView extends ScrollingView {
    private static final double MARGIN = 14;
    private static final double HEADING = 30;
    private static final double GROUP_GAP = 7;
    private static final double LINE_GAP = 24;
    private static final double ROW_GAP = 12;
    private static final double LABEL_TEXT = 12;
    private static final double POSITION_TEXT = 9;
    private static final int WIDEST_SLOT = 28;
    private static final int NARROWEST_SLOT = 18;

    /** In a line without groups, a position is written over every so many slots. */
    private static final int SLOTS_PER_POSITION = 4;

    private List<Line> given = List.of();
    private List<Line> lines = List.of();
    private Optional<Draft.Place> cursor = Optional.empty();
    private Map<Integer, Boolean> verdicts = Map.of();

    /** Where a line's label and slots are, before scrolling. */
    private record Placed(Line line, double x, double y, List<Box> slots) {
        double bottom() {
            return slots.get(slots.size() - 1).bottom();
        }
    }

    public FormView(Picture picture) {
        super(picture);
    }

    /** {@code newVerdicts} says of some of the lines, by their number, whether they are right. */
    public void showLines(
            List<Line> newGiven,
            List<Line> newLines,
            Optional<Draft.Place> newCursor,
            Map<Integer, Boolean> newVerdicts) {
        given = newGiven;
        lines = newLines;
        cursor = newCursor;
        verdicts = newVerdicts;
    }

    @Override
    public void paint(Surface surface) {
        List<Placed> all = placed();
        confineDown();
        surface.scrollingIf(scrollsDown(), () -> {
            for (int number = 0; number < all.size(); number++) {
                paintLine(surface, all.get(number), number - given.size());
            }
            cursor.map(this::boxOf)
                    .ifPresent(box ->
                            surface.stroke(box.grown(3), 4, Pen.solid(palette().accent(), 2.5)));
        });
        paintScrollHint(surface);
    }

    /** A line that is given has a negative number. */
    private void paintLine(Surface surface, Placed placed, int number) {
        Line line = placed.line();
        Colour hue = palette().level(line.level());
        TextStyle style =
                Typeface.SANS_BOLD.at(LABEL_TEXT, line.level() == 0 ? palette().ink() : hue);
        double y = placed.y() - down.value() + 7;
        surface.text(line.label(), placed.x(), y, style);
        Optional.ofNullable(verdicts.get(number))
                .ifPresent(isRight ->
                        paintVerdict(surface, placed.x() + surface.textWidth(line.label(), style) + 6, y, isRight));
        int offset = line.offsetIn(number < 0 ? given : lines);
        int every = !line.isBits() ? 1 : line.groupSize() == 1 ? SLOTS_PER_POSITION : line.groupSize();
        for (int index = 0; index < line.slots(); index++) {
            Box box = placed.slots().get(index).moved(0, -down.value());
            paintSlot(surface, box, line, index);
            if (index % every == 0 && (line.isBits() || line.slots() > 1)) {
                surface.text(
                        Integer.toString(offset + index),
                        box.x() + 1,
                        box.y() - 9,
                        Typeface.MONO.at(POSITION_TEXT, palette().muted()));
            }
        }
    }

    /** An entry that nothing above calls for is struck through. */
    private void paintSlot(Surface surface, Box box, Line line, int index) {
        boolean isSurplus = index >= line.wanted();
        Colour hue = isSurplus ? palette().wrong() : palette().level(line.level());
        long value = line.get(index);
        if (value == StoredArray.BLANK) {
            surface.stroke(box, 3, Pen.dashed(hue.faded(0.7), 1));
            return;
        }
        boolean isOne = line.isBits() && value == 1;
        Colour ink = isOne
                ? palette().paper()
                : line.isBits() ? palette().muted() : palette().ink();
        surface.fill(box, 3, isOne ? hue : palette().tint(hue));
        if (isSurplus) {
            surface.polyline(Pen.solid(ink.faded(0.7), 1), box.x() + 2, box.bottom() - 2, box.right() - 2, box.y() + 2);
        }
        surface.text(
                Long.toString(value),
                box.centreX(),
                box.centreY(),
                (isOne ? Typeface.SANS_BOLD : Typeface.SANS)
                        .at(Math.floor(0.55 * box.height()), ink)
                        .centred());
    }

    private void paintVerdict(Surface surface, double x, double y, boolean isRight) {
        Pen pen = Pen.solid(isRight ? palette().level(2) : palette().wrong(), 2);
        if (isRight) {
            surface.polyline(pen, x, y, x + 3, y + 4, x + 9, y - 4);
        } else {
            surface.polyline(pen, x, y - 4, x + 8, y + 4);
            surface.polyline(pen, x, y + 4, x + 8, y - 4);
        }
    }

    /** The slot of the student's under a point. */
    public Optional<Draft.Place> placeAt(double x, double y) {
        List<Placed> all = placed();
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(line ->
                        IntStream.range(0, lines.get(line).slots()).mapToObj(index -> new Draft.Place(line, index)))
                .filter(place -> boxOf(all, place).grown(1).contains(x, y))
                .findFirst();
    }

    public Box boxOf(Draft.Place place) {
        return boxOf(placed(), place);
    }

    private Box boxOf(List<Placed> all, Draft.Place place) {
        return all.get(given.size() + place.line()).slots().get(place.index()).moved(0, -down.value());
    }

    @Override
    public void follow() {
        cursor.map(this::boxOf)
                .map(box -> box.moved(0, down.value()))
                .ifPresent(box ->
                        down.nudgeIntoView(box.y() - HEADING - MARGIN, box.bottom() + MARGIN, bounds().height()));
    }

    @Override
    public Size naturalSize() {
        return new Size(480, 360);
    }

    @Override
    protected double contentHeight() {
        return heightOf(placed());
    }

    private static double heightOf(List<Placed> all) {
        return all.stream().mapToDouble(Placed::bottom).max().orElse(0) + MARGIN;
    }

    private List<Placed> placed() {
        return IntStream.iterate(WIDEST_SLOT, width -> width > NARROWEST_SLOT, width -> width - 2)
                .mapToObj(this::placed)
                .filter(all -> heightOf(all) <= bounds().height())
                .findFirst()
                .orElseGet(() -> placed(NARROWEST_SLOT));
    }

    /** Each level starts a row, and so do the student's lines after those that are given. */
    private List<Placed> placed(double width) {
        List<Placed> all = new ArrayList<>();
        double x = MARGIN;
        double top = MARGIN / 2;
        for (Line line : Stream.concat(given.stream(), lines.stream()).toList()) {
            Placed next = place(line, x, top, width);
            boolean startsRow = !all.isEmpty()
                    && (all.size() == given.size()
                            || line.level() != all.get(all.size() - 1).line().level()
                            || next.bottom() > next.slots().get(0).bottom()
                            || rightOf(next) > bounds().width() - MARGIN);
            if (startsRow) {
                top = heightOf(all) - MARGIN + ROW_GAP * (all.size() == given.size() ? 2.5 : 1);
                next = place(line, MARGIN, top, width);
            }
            all.add(next);
            x = rightOf(next) + LINE_GAP;
        }
        return all;
    }

    /** There is room for a verdict after the label. */
    private static double rightOf(Placed placed) {
        return Math.max(
                placed.x() + placed.line().label().length() * LABEL_TEXT * 0.56 + 14,
                placed.slots().stream().mapToDouble(Box::right).max().orElseThrow());
    }

    /** A long line breaks between groups. */
    private Placed place(Line line, double left, double top, double bitWidth) {
        double width = line.isBits() ? bitWidth : 1.4 * bitWidth;
        double height = bitWidth + 2;
        List<Box> slots = new ArrayList<>();
        double x = left;
        double y = top + HEADING;
        for (int index = 0; index < line.slots(); index++) {
            boolean startsGroup = index > 0 && index % line.groupSize() == 0;
            x += startsGroup && line.groupSize() > 1 ? GROUP_GAP : 0;
            if (index > 0 && x + (startsGroup ? line.groupSize() : 1) * width > bounds().width() - MARGIN) {
                x = left;
                y += height + HEADING / 2 + 3;
            }
            slots.add(new Box(x, y, width - 2, height));
            x += width;
        }
        return new Placed(line, left, top, slots);
    }
}
