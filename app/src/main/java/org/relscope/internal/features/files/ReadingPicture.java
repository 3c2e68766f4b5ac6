package org.relscope.internal.features.files;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.relscope.internal.charts.Chart;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/** A small picture of a matrix that has no structure yet: its cells with their names or, if they are many, its blocks. */
final class ReadingPicture implements Chart {
    private static final int MOST_BLOCKS = 100;
    private static final int MOST_NAMED = 14;
    private static final int LONGEST_NAME = 9;
    private static final double LARGEST_CELL = 30;
    private static final double MARGIN = 8;

    private final Relation relation;
    private final int cellsPerBlock;
    private final int rows;
    private final int columns;
    private final BitSet filled = new BitSet();

    /** It goes through all pairs, so make it off the UI thread. */
    ReadingPicture(Relation relation) {
        this.relation = relation;
        cellsPerBlock = (Math.max(relation.rows(), relation.columns()) - 1) / MOST_BLOCKS + 1;
        rows = (relation.rows() - 1) / cellsPerBlock + 1;
        columns = (relation.columns() - 1) / cellsPerBlock + 1;
        relation.forEach((row, column) -> filled.set(row / cellsPerBlock * MOST_BLOCKS + column / cellsPerBlock));
    }

    @Override
    public String title() {
        return "The matrix as it is read, " + Words.size(relation.rows(), relation.columns());
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        TextStyle style = new TextStyle(Typeface.SANS, 11, palette.muted(), TextStyle.Anchor.START);
        boolean isNamed = Math.max(relation.rows(), relation.columns()) <= MOST_NAMED;
        List<String> rowNames = isNamed ? names(relation.rowLabels(), rows) : List.of();
        List<String> columnNames = isNamed ? names(relation.columnLabels(), columns) : List.of();
        boolean areUpright = columnNames.stream().allMatch(name -> name.length() <= 2);
        double left = isNamed ? widest(rowNames, surface, style) + 6 : 0;
        double top = !isNamed ? 0 : areUpright ? 16 : widest(columnNames, surface, style) + 6;
        double cell = Math.min(
                LARGEST_CELL,
                Math.min((size.width() - left - 2 * MARGIN) / columns, (size.height() - top - 2 * MARGIN) / rows));
        Box sheet = Box.around((size.width() + left) / 2, (size.height() + top) / 2, cell * columns, cell * rows);
        surface.fill(sheet, palette.shade());
        double gap = cell >= 8 ? 1.5 : 0;
        filled.stream().forEach(block -> {
            int row = block / MOST_BLOCKS;
            int column = block % MOST_BLOCKS;
            surface.fill(
                    new Box(sheet.x() + column * cell, sheet.y() + row * cell, cell, cell).grown(-gap),
                    gap,
                    palette.level(1));
        });
        surface.stroke(sheet.grown(1), 0, Pen.solid(palette.rule(), 1));
        for (int row = 0; row < rowNames.size(); row++) {
            surface.text(rowNames.get(row), sheet.x() - 6, sheet.y() + (row + 0.5) * cell, style.ending());
        }
        for (int column = 0; column < columnNames.size(); column++) {
            double x = sheet.x() + (column + 0.5) * cell;
            if (areUpright) {
                surface.text(columnNames.get(column), x, sheet.y() - 9, style.centred());
            } else {
                surface.textUpwards(columnNames.get(column), x, sheet.y() - 6, style);
            }
        }
    }

    private static List<String> names(Labels labels, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> labels.nameOf(index).orElse(Integer.toString(index)))
                .map(name -> name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name)
                .toList();
    }

    private static double widest(List<String> names, Surface surface, TextStyle style) {
        return names.stream()
                .mapToDouble(name -> surface.textWidth(name, style))
                .max()
                .orElse(0);
    }
}
