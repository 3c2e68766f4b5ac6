package org.relscope.internal.matrix;

import java.util.stream.IntStream;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.query.Axis;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;

/** The indices and labels along the top and the left of the matrix. They cover what has scrolled beneath them. */
final class Rulers {
    private static final double TEXT = 10;
    private static final double CHARACTER = TEXT * Typeface.MONO_ADVANCE;
    private static final double GAP = 5;
    private static final double SMALLEST_LABELLED_CELL = 11;
    private static final int SHORT_LABEL = 2;
    private static final double LONGEST_LABEL_SHARE = 0.27;
    /** Labels may take more than their share of a view whose cells would still be this large. */
    private static final double ROOMY_CELL = 26;

    private static final int LABELS_SAMPLED = 64;
    private static final int MOST_LETTERS_EXPORTED = 24;

    private final Picture picture;
    private final Box bounds;

    Rulers(Picture picture, Box bounds) {
        this.picture = picture;
        this.bounds = bounds;
    }

    /** The room left for cells. Long labels count only if they show when the whole matrix is in view. */
    Box plot(Region extent) {
        double cell = Math.min(bounds.width() / (double) extent.width(), bounds.height() / (double) extent.height())
                * (1 - LONGEST_LABEL_SHARE);
        return Box.between(
                thickness(Axis.ROWS, cell) + GAP,
                thickness(Axis.COLUMNS, cell) + GAP,
                bounds.right() - 2 * GAP,
                bounds.bottom() - 2 * GAP - (picture.markup().sharedArea().isPresent() ? Legend.LINE * 2 : 0));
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

    private void paintAxis(Surface surface, Projection projection, Axis axis, Box sheet) {
        boolean isRows = axis == Axis.ROWS;
        double cell = projection.cell();
        Region visible = projection.visible(picture.relation().bounds());
        boolean named = showsNames(axis, cell);
        boolean upwards = !isRows && isUpwards(cell);
        long stride = named
                ? 1
                : stride(
                        isRows
                                ? (cell >= SMALLEST_LABELLED_CELL ? 0 : 2.6 * TEXT)
                                : digits(axis) * CHARACTER
                                        + (digits(axis) <= 2 && cell >= digits(axis) * CHARACTER + 1 ? 1 : 3 * GAP),
                        cell);
        int room = (int) ((thickness(axis, cell) - GAP) / CHARACTER);
        long first = isRows ? visible.firstRow() : visible.firstColumn();
        long last = isRows ? visible.lastRow() : visible.lastColumn();
        int origin = picture.numbering().origin();
        for (long index = (first + origin + stride - 1) / stride * stride - origin; index <= last; index += stride) {
            double at = isRows ? projection.y((double) index + 0.5) : projection.x((double) index + 0.5);
            String text = named
                    ? name(axis, index, room, isRows || upwards)
                    : Long.toString(picture.numbering().of(index));
            boolean fits = isRows || upwards || at + text.length() * CHARACTER / 2 <= bounds.right();
            if (!fits || at < (isRows ? sheet.y() : sheet.x()) || at > (isRows ? sheet.bottom() : sheet.right())) {
                continue;
            }
            TextStyle style = styleOf(axis, index);
            if (isRows) {
                surface.text(text, sheet.x() - GAP, at, style.ending());
            } else if (upwards) {
                surface.textUpwards(text, at, sheet.y() - GAP, style);
            } else {
                surface.text(text, at, sheet.y() - GAP - TEXT / 2, style.centred());
            }
            if (stride > 1) {
                surface.fill(
                        isRows ? new Box(sheet.x() - 3, at, 3, 1) : new Box(at, sheet.y() - 3, 1, 3),
                        picture.palette().muted());
            }
        }
    }

    /** The rows and columns that the query names stand out. */
    private TextStyle styleOf(Axis axis, long index) {
        Region line = axis.line(picture.relation(), index);
        boolean asked = picture.queried().stream()
                .anyMatch(region -> region.overlaps(line) && axis.length(region) < axis.size(picture.relation()));
        return asked
                ? Typeface.MONO_BOLD.at(TEXT, picture.palette().accent())
                : Typeface.MONO.at(TEXT, picture.palette().muted());
    }

    /** A label with its index if both fit, and otherwise the label's end, where sorted names differ. */
    private String name(Axis axis, long index, int room, boolean withIndex) {
        String label = axis.labels(picture.relation()).nameOf(index).orElse("");
        long number = picture.numbering().of(index);
        boolean isNamed = axis == Axis.ROWS && !picture.numbering().letters().isEmpty();
        if (label.isEmpty() || (withIndex && !isNamed && longestLabel(axis) + 1 + digits(axis) <= room)) {
            return (label
                            + " "
                                    .repeat(Math.max(
                                            1,
                                            1
                                                    + digits(axis)
                                                    - Long.toString(number).length()))
                            + number)
                    .strip();
        }
        int excess = label.codePointCount(0, label.length()) - room;
        return excess <= 0
                ? label
                : "…" + label.substring(label.offsetByCodePoints(0, Math.min(excess + 1, excess + room)));
    }

    private double thickness(Axis axis, double cell) {
        if (axis == Axis.COLUMNS && !isUpwards(cell)) {
            return TEXT + 2 * GAP;
        }
        double numbers = digits(axis) * CHARACTER + 2 * GAP;
        double length = axis == Axis.ROWS ? bounds.width() : bounds.height();
        Region padded = picture.tree().root().region();
        double cells = (double) (axis == Axis.ROWS ? padded.width() : padded.height());
        double most = Math.max(LONGEST_LABEL_SHARE * length, length - cells * ROOMY_CELL - 3 * GAP);
        return showsNames(axis, cell)
                ? Math.max(numbers, Math.min(most, numbers + (longestLabel(axis) + 1) * CHARACTER))
                : numbers;
    }

    private boolean isUpwards(double cell) {
        return showsNames(Axis.COLUMNS, cell) && longestLabel(Axis.COLUMNS) > SHORT_LABEL;
    }

    private boolean showsNames(Axis axis, double cell) {
        return cell >= SMALLEST_LABELLED_CELL
                && !axis.labels(picture.relation()).isEmpty();
    }

    double widestLabel() {
        return Math.min(MOST_LETTERS_EXPORTED, Math.max(longestLabel(Axis.ROWS), longestLabel(Axis.COLUMNS)) + 1)
                * CHARACTER;
    }

    private int longestLabel(Axis axis) {
        Labels labels = axis.labels(picture.relation());
        return IntStream.range(0, LABELS_SAMPLED)
                .map(index -> labels.nameOf(index).map(String::length).orElse(0))
                .max()
                .orElse(0);
    }

    private int digits(Axis axis) {
        return Long.toString(picture.numbering().of(axis.size(picture.relation()) - 1L))
                .length();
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
