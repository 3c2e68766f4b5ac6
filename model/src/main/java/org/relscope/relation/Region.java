package org.relscope.relation;

/** A rectangle of at least one cell, bounds included. They are longs because padding can reach past any int. */
public record Region(long firstRow, long lastRow, long firstColumn, long lastColumn) {
    /** Refuses a negative or empty range. */
    public Region {
        if (firstRow < 0 || firstColumn < 0 || lastRow < firstRow || lastColumn < firstColumn) {
            throw new IllegalArgumentException("no such region: rows " + firstRow + " to " + lastRow + ", columns "
                    + firstColumn + " to " + lastColumn);
        }
    }

    /** A single cell. */
    public static Region cell(long row, long column) {
        return new Region(row, row, column, column);
    }

    /** A square with this top left cell. */
    public static Region square(long top, long left, long side) {
        return new Region(top, top + side - 1, left, left + side - 1);
    }

    /** The number of rows. */
    public long height() {
        return lastRow - firstRow + 1;
    }

    /** The number of columns. */
    public long width() {
        return lastColumn - firstColumn + 1;
    }

    /** Whether it is a single cell. */
    public boolean isCell() {
        return height() == 1 && width() == 1;
    }

    /** Whether every cell of the other is in this one. */
    public boolean contains(Region other) {
        return firstRow <= other.firstRow
                && other.lastRow <= lastRow
                && firstColumn <= other.firstColumn
                && other.lastColumn <= lastColumn;
    }

    /** Whether the two share a cell. */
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
