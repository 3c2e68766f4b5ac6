package org.relscope.internal.matrix;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.relation.Region;

/** The indices and labels along the top and the left of the matrix. They cover what has scrolled beneath them. */
final class Rulers {
    private static final double GAP = 5;
    private static final double SMALLEST_LABELLED_CELL = 11;
    private static final int SHORT_LABEL = 2;
    private static final double LONGEST_LABEL_SHARE = 0.27;

    /** From afar only some lines are named, and the names leave more of the room to the matrix. */
    private static final double SAMPLED_LABEL_SHARE = 0.2;

    private static final double SMALLEST_NAMED_VIEW = 200;

    /** Labels may take more than their share of a view whose cells would still be this large. */
    private static final double ROOMY_CELL = 26;

    private static final int MOST_LETTERS_EXPORTED = 24;

    private final Picture picture;
    private final Box bounds;
    private final Map<Axis, RulerText> texts = new EnumMap<>(Axis.class);

    Rulers(Picture picture, Box bounds) {
        this.picture = picture;
        this.bounds = bounds;
    }

    /** The room left for cells, as the rulers are when the whole matrix is in view. */
    Box plot(Region extent) {
        double cell = Math.min(bounds.width() / (double) extent.width(), bounds.height() / (double) extent.height())
                * (1 - LONGEST_LABEL_SHARE);
        int legend = Legend.of(picture).size();
        return Box.between(
                thickness(Axis.ROWS, cell) + GAP,
                thickness(Axis.COLUMNS, cell) + GAP,
                bounds.right() - 2 * GAP,
                bounds.bottom() - 2 * GAP - (legend == 0 ? 0 : Legend.LINE * (legend + 1)));
    }

    /** The part of the matrix that no ruler covers. */
    Box uncovered(Projection projection) {
        Box sheet = projection.sheet();
        return Box.between(
                Math.max(sheet.x(), thickness(Axis.ROWS, projection.cell())),
                Math.max(sheet.y(), thickness(Axis.COLUMNS, projection.cell())),
                sheet.right(),
                sheet.bottom());
    }

    void paint(Surface surface, Projection projection) {
        Box sheet = uncovered(projection);
        Box kept = Box.between(sheet.x(), sheet.y(), sheet.right() + 1, sheet.bottom() + 1);
        Box plot = projection.plot();
        Box whole = projection.whole(projection.extent());
        // Outlines may stand proud of the matrix's own edge, but nothing may show past an edge that cuts it.
        double left = kept.x() - (whole.x() >= kept.x() - 0.5 ? 3 : 0);
        double top = kept.y() - (whole.y() >= kept.y() - 0.5 ? 3 : 0);
        double right = kept.right() + (whole.right() <= plot.right() + 0.5 ? 3 : 0);
        double bottom = kept.bottom() + (whole.bottom() <= plot.bottom() + 0.5 ? 3 : 0);
        Colour paper = picture.palette().paper();
        surface.fill(Box.between(0, 0, left, bounds.bottom()), paper);
        surface.fill(Box.between(left, 0, bounds.right(), top), paper);
        surface.fill(Box.between(right, top, bounds.right(), bounds.bottom()), paper);
        surface.fill(Box.between(left, bottom, right, bounds.bottom()), paper);
        paintAxis(surface, projection, Axis.ROWS, sheet);
        paintAxis(surface, projection, Axis.COLUMNS, sheet);
    }

    /** The lines that matter now come first, and a regular mark that would touch one of them is left out. */
    private void paintAxis(Surface surface, Projection projection, Axis axis, Box sheet) {
        boolean isRows = axis == Axis.ROWS;
        double cell = projection.cell();
        Region visible = projection.visible(picture.relation().bounds());
        boolean named = showsNames(axis, cell);
        boolean isAcross = !isRows && !isUpwards(cell);
        long stride = stride(pitch(axis, cell, isAcross), cell);
        int room = isAcross ? SHORT_LABEL : (int) ((thickness(axis, cell) - GAP - 2) / RulerText.CHARACTER);
        long first = axis.first(visible);
        long end = first + axis.length(visible);
        int origin = picture.numbering().origin();
        Set<Long> lit = litLines(axis);
        LongStream regular = LongStream.iterate(
                (first + origin + stride - 1) / stride * stride - origin,
                index -> index < end,
                index -> index + stride);
        List<Box> taken = new ArrayList<>();
        LongStream.concat(lit.stream().mapToLong(index -> index), regular)
                .filter(index -> first <= index && index < end)
                .forEach(index -> {
                    double at = isRows ? projection.y((double) index + 0.5) : projection.x((double) index + 0.5);
                    String text = named
                            ? textOf(axis).name(index, room, !isAcross, !isRows)
                            : textOf(axis).number(index);
                    Box extent = Box.around(at, 0, isAcross ? text.length() * RulerText.CHARACTER : RulerText.SIZE, 1);
                    boolean isInView = isRows
                            ? sheet.y() <= at && at <= sheet.bottom()
                            : sheet.x() <= at
                                    && at <= sheet.right()
                                    && extent.right() <= bounds.right()
                                    && extent.x() >= 0;
                    if (!isInView
                            || taken.stream()
                                    .anyMatch(other -> !other.within(extent).isEmpty())) {
                        return;
                    }
                    if (lit.contains(index)) {
                        taken.add(extent.grown(stride > 1 ? 2 : 0));
                    }
                    TextStyle style = lit.contains(index) || isAsked(axis, index)
                            ? Typeface.MONO_BOLD.at(
                                    RulerText.SIZE,
                                    isAsked(axis, index)
                                            ? picture.palette().accent()
                                            : picture.palette().ink())
                            : Typeface.MONO.at(RulerText.SIZE, picture.palette().muted());
                    if (isRows) {
                        surface.text(text, sheet.x() - GAP, at, style.ending());
                    } else if (isAcross) {
                        surface.text(text, at, sheet.y() - GAP - RulerText.SIZE / 2, style.centred());
                    } else {
                        surface.textUpwards(text, at, sheet.y() - GAP, style);
                    }
                    if (stride > 1) {
                        surface.fill(
                                isRows ? new Box(sheet.x() - 3, at, 3, 1) : new Box(at, sheet.y() - 3, 1, 3),
                                style.colour());
                    }
                });
    }

    /** The least distance between two marks. */
    private double pitch(Axis axis, double cell, boolean isAcross) {
        if (!isAcross) {
            return cell >= SMALLEST_LABELLED_CELL ? 0 : (showsNames(axis, cell) ? 1.6 : 2.6) * RulerText.SIZE;
        }
        int letters = showsNames(axis, cell) ? SHORT_LABEL : textOf(axis).digits();
        double width = letters * RulerText.CHARACTER;
        return width + (letters <= 2 && cell >= width + 1 ? 1 : 3 * GAP);
    }

    /** The single rows or columns that are pointed at, asked about or just reached. */
    private Set<Long> litLines(Axis axis) {
        return Stream.of(
                        Stream.of(picture.hovered(), picture.selected())
                                .flatMap(Optional::stream)
                                .flatMap(focus -> focus.region().stream()),
                        picture.queried().stream(),
                        picture.stepNode().map(TreeNode::region).stream())
                .flatMap(regions -> regions)
                .filter(cells -> axis.length(cells) == 1 && axis.size(picture.relation()) > 1)
                .map(axis::first)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean isAsked(Axis axis, long index) {
        Region line = axis.line(picture.relation(), index);
        return picture.queried().stream()
                .anyMatch(region -> region.overlaps(line) && axis.length(region) < axis.size(picture.relation()));
    }

    private double thickness(Axis axis, double cell) {
        if (axis == Axis.COLUMNS && !isUpwards(cell)) {
            return RulerText.SIZE + 2 * GAP;
        }
        double numbers = textOf(axis).digits() * RulerText.CHARACTER + 2 * GAP;
        double length = lengthAcross(axis);
        Region padded = picture.tree().root().region();
        double cells = (double) (axis == Axis.ROWS ? padded.width() : padded.height());
        double most = cell < SMALLEST_LABELLED_CELL
                ? SAMPLED_LABEL_SHARE * length
                : Math.max(LONGEST_LABEL_SHARE * length, length - cells * ROOMY_CELL - 3 * GAP);
        return showsNames(axis, cell)
                ? Math.max(numbers, Math.min(most, numbers + (textOf(axis).longest() + 1) * RulerText.CHARACTER))
                : numbers;
    }

    private double lengthAcross(Axis axis) {
        return axis == Axis.ROWS ? bounds.width() : bounds.height();
    }

    private boolean isUpwards(double cell) {
        return showsNames(Axis.COLUMNS, cell) && textOf(Axis.COLUMNS).longest() > SHORT_LABEL;
    }

    private boolean showsNames(Axis axis, double cell) {
        return !axis.labels(picture.relation()).isEmpty()
                && (cell >= SMALLEST_LABELLED_CELL || lengthAcross(axis) >= SMALLEST_NAMED_VIEW);
    }

    double widestLabel() {
        return Math.min(
                        MOST_LETTERS_EXPORTED,
                        Math.max(
                                        textOf(Axis.ROWS).longest(),
                                        textOf(Axis.COLUMNS).longest())
                                + 1)
                * RulerText.CHARACTER;
    }

    private RulerText textOf(Axis axis) {
        return texts.computeIfAbsent(axis, unknown -> RulerText.of(picture, axis));
    }

    /** The least of 1, 2, 5, 10, 20 and so on that leaves this many pixels between ticks. */
    private static long stride(double pixels, double cell) {
        for (long power = 1; ; power *= 10) {
            for (int multiple : new int[] {1, 2, 5}) {
                if ((double) (power * multiple) * cell >= pixels) {
                    return power * multiple;
                }
            }
        }
    }
}
