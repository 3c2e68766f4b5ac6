package org.relscope.relation;

/** A rectangle of at least one cell, bounds included. They are longs because padding can reach past any int. */
public record Region(long firstRow, long lastRow, long firstColumn, long lastColumn) {
    public Region {
        if (firstRow < 0 || firstColumn < 0 || lastRow < firstRow || lastColumn < firstColumn) {
            throw new IllegalArgumentException("no such region: rows " + firstRow + " to " + lastRow + ", columns "
                    + firstColumn + " to " + lastColumn);
        }
    }

    public static Region cell(long row, long column) {
        return new Region(row, row, column, column);
    }

    public static Region square(long top, long left, long side) {
        return new Region(top, top + side - 1, left, left + side - 1);
    }

    public long height() {
        return lastRow - firstRow + 1;
    }

    public long width() {
        return lastColumn - firstColumn + 1;
    }

    public boolean isCell() {
        return height() == 1 && width() == 1;
    }

    public boolean contains(Region other) {
        return firstRow <= other.firstRow
                && other.lastRow <= lastRow
                && firstColumn <= other.firstColumn
                && other.lastColumn <= lastColumn;
    }

    public boolean overlaps(Region other) {
        return firstRow <= other.lastRow
                && other.firstRow <= lastRow
                && firstColumn <= other.lastColumn
                && other.firstColumn <= lastColumn;
    }

    /** The cells in both regions, which must overlap. */
    public Region intersection(Region other) {
        return new Region(
                Math.max(firstRow, other.firstRow),
                Math.min(lastRow, other.lastRow),
                Math.max(firstColumn, other.firstColumn),
                Math.min(lastColumn, other.lastColumn));
    }
}
