package org.relscope.internal.tree;

import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Colour;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.internal.picture.Picture;

/** Draws one node with its entries, as the wavelet tree papers do: the original column over each value. */
record PlatePainter(Surface surface, Picture picture, PlacedPlate placed) {
    private static final double RADIUS = 4;
    private static final double SMALLEST_TEXT_SCALE = 0.6;

    void paint() {
        Plate plate = placed.plate();
        boolean isCopy = placed.node().kind() == TreeNode.Kind.COPY;
        Colour hue = isCopy ? palette().copy() : palette().level(placed.node().level());
        boolean isEmpty = plate.entries().length() == 0;
        surface.fill(
                placed.box(),
                RADIUS,
                plate.strips().isEmpty() && !isEmpty
                        ? palette().tint(hue)
                        : palette().paper());
        surface.stroke(
                placed.box(),
                RADIUS,
                isCopy ? Pen.dashed(hue, 1.8) : isEmpty ? Pen.dashed(hue.faded(0.5), 1) : Pen.solid(hue.faded(0.7), 1));
        paintHeading(hue);
        for (int strip = 0; strip < plate.strips().size(); strip++) {
            paintStrip(strip);
        }
        for (long entry = placed.first() + 1; entry < placed.end(); entry++) {
            if (plate.entries().startsGroup(entry)) {
                double x = placed.x(entry) - 0.5;
                surface.polyline(
                        Pen.solid(palette().ink(), 1.8),
                        x,
                        placed.box().y() - 3,
                        x,
                        placed.box().bottom() + 3);
            }
        }
        if (plate.isWindowed()) {
            paintWindowMarks(hue);
        }
    }

    private Palette palette() {
        return picture.palette();
    }

    private void paintHeading(Colour hue) {
        Plate plate = placed.plate();
        double top = placed.box().y() + Plate.PADDING / 2 * placed.scale();
        double bottom = top + plate.headingHeight() * placed.scale();
        if (plate.strips().stream()
                .noneMatch(strip -> strip.title().equals(placed.node().text()))) {
            label(placed.node().text(), top + (Plate.LINE + 1) / 2 * placed.scale(), hue);
        } else if (isLegible() && !plate.isTurned()) {
            TextStyle legend = style(Typeface.SANS, 8.5, palette().muted());
            double x = placed.box().x() + (Plate.PADDING + 1) * placed.scale();
            boolean isString = plate.entries().alphabet().isPresent();
            surface.text(isString ? "pos." : "col.", x, (top + bottom) / 2, legend);
            surface.text(
                    plate.showsRows() && !isString ? "row" : "",
                    x,
                    bottom + (Plate.LINE - 4) / 2 * placed.scale(),
                    legend);
        }
        TextStyle number = style(
                Typeface.MONO,
                Plate.NUMBER_TEXT,
                plate.strips().isEmpty() && !plate.showsRows()
                        ? palette().ink()
                        : palette().muted());
        for (long entry = placed.first(); entry < placed.end() && isLegible(); entry++) {
            double x = (placed.x(entry) + placed.x(entry + 1) - 1) / 2;
            String column = Long.toString(picture.numbering().of(plate.entries().columnOf(entry)));
            if (plate.isTurned()) {
                surface.textUpwards(column, x, bottom - 2 * placed.scale(), number);
            } else {
                surface.text(column, x, (top + bottom) / 2 + placed.scale() / 2, number.centred());
            }
            if (plate.showsRows() && plate.entries().alphabet().isPresent()) {
                paintSymbol(entry, x, bottom + (plate.rowsHeight() - 2) / 2 * placed.scale());
            } else if (plate.showsRows()) {
                surface.text(
                        rowName(plate.entries().rowOf(entry).orElseThrow()),
                        x,
                        bottom + (Plate.LINE - 4) / 2 * placed.scale(),
                        style(Typeface.MONO_BOLD, 9.5, palette().ink()).centred());
            }
        }
    }

    private void paintSymbol(long entry, double x, double y) {
        Entries entries = placed.plate().entries();
        String symbol = entries.alphabet().orElseThrow().label((int)
                entries.rowOf(entry).orElseThrow());
        TextStyle style =
                style(Typeface.MONO_BOLD, Plate.SYMBOL_TEXT, palette().ink()).centred();
        double room = (placed.plate().entryWidth() - 2) * placed.scale();
        if (surface.textWidth(symbol, style) > room) {
            style = style(Typeface.MONO_BOLD, Plate.NUMBER_TEXT, palette().ink())
                    .centred();
        }
        surface.text(Marks.shortened(surface, symbol, style, room), x, y, style);
    }

    private void paintStrip(int index) {
        Entries.Strip strip = placed.plate().strips().get(index);
        StoredArray array = strip.array();
        Colour hue = palette().level(placed.node().level() + 1);
        label(
                strip.title(),
                placed.inStrip(index, placed.first(), placed.end()).centreY(),
                strip.title().equals(placed.node().text())
                        ? palette().level(placed.node().level())
                        : hue);
        boolean isBits = array.kind() == StoredArray.Kind.BITS;
        for (long entry = placed.first(); entry < placed.end(); entry++) {
            Box face = placed.inStrip(index, entry, entry + 1);
            boolean isOne = isBits && array.get(entry) == 1;
            surface.fill(face, isOne ? hue : palette().tint(hue));
            if (isLegible()) {
                Colour ink = isOne
                        ? palette().paper()
                        : isBits ? palette().muted() : palette().ink();
                surface.text(
                        strip.holdsRows() ? rowName(array.get(entry)) : array.text(entry),
                        face.centreX(),
                        face.centreY(),
                        style(
                                        isOne ? Typeface.SANS_BOLD : isBits ? Typeface.SANS : Typeface.MONO,
                                        Plate.VALUE_TEXT,
                                        ink)
                                .centred());
            }
        }
    }

    /** Dots where entries are left out, and a bar that shows where the window lies. */
    private void paintWindowMarks(Colour hue) {
        Plate plate = placed.plate();
        long length = plate.entries().length();
        Box window = placed.across(placed.first(), placed.end());
        double y = window.y()
                + (plate.strips().isEmpty()
                                ? plate.headingHeight() / 2
                                : plate.stripsTop() + plate.strips().size() * Plate.STRIP / 2 - 4)
                        * placed.scale();
        TextStyle dots = style(Typeface.SANS, 8, palette().muted()).centred();
        if (placed.first() > 0) {
            surface.text("…", window.x() - Plate.ELLIPSIS / 2 * placed.scale(), y, dots);
        }
        if (placed.end() < length) {
            surface.text("…", window.right() + (Plate.ELLIPSIS / 2 - 1) * placed.scale(), y, dots);
        }
        Box bar = new Box(window.x(), window.bottom() - 4.5 * placed.scale(), window.width() - 1, 2);
        double thumb = Math.max(5, bar.width() * plate.shown() / (double) length);
        surface.fill(bar, palette().rule());
        surface.fill(
                new Box(
                        bar.x() + (bar.width() - thumb) * (double) placed.first() / (double) (length - plate.shown()),
                        bar.y(),
                        thumb,
                        2),
                hue);
        if (plate.headingHeight() > 2 * Plate.LINE && !plate.strips().isEmpty() && isLegible()) {
            surface.text(
                    "from " + picture.numbering().of(placed.first()),
                    window.x() - (Plate.ELLIPSIS - 1) * placed.scale(),
                    window.y() + (plate.headingHeight() - 7) * placed.scale(),
                    style(Typeface.SANS, 8.5, palette().muted()).ending());
        }
    }

    private void label(String text, double y, Colour colour) {
        if (isLegible()) {
            TextStyle style = style(Typeface.SANS_BOLD, Plate.LABEL_TEXT, colour);
            double room = (placed.plate().gutter() - Plate.PADDING) * placed.scale();
            surface.text(
                    Marks.shortened(surface, text, style, room),
                    placed.box().x() + (Plate.PADDING + 1) * placed.scale(),
                    y,
                    style);
        }
    }

    private String rowName(long row) {
        return picture.relation()
                .rowLabels()
                .nameOf(row)
                .filter(name -> name.length() <= 2)
                .orElseGet(() -> picture.numbering().row(row));
    }

    private boolean isLegible() {
        return placed.scale() >= SMALLEST_TEXT_SCALE;
    }

    private TextStyle style(Typeface face, double size, Colour colour) {
        return face.at(size * placed.scale(), colour);
    }
}
