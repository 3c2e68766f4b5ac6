package org.relscope.internal.core.query;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Numbering;

/** One argument of an operation: its name in a form, its symbol in help, its letter in the papers, and what it indexes. */
public enum Argument {
    ROW("row", "R", "α", Axis.ROWS),
    COLUMN("column", "C", "x", Axis.COLUMNS),
    FIRST_ROW("rows", "R1", "α", Axis.ROWS),
    LAST_ROW("to", "R2", "β", Axis.ROWS),
    FIRST_COLUMN("columns", "C1", "x", Axis.COLUMNS),
    LAST_COLUMN("to", "C2", "y", Axis.COLUMNS),
    /** Where the first or last column of a column-major order is cut. */
    CUT_ROW("at row", "G", "γ", Axis.ROWS),
    /** Where the first or last row of a row-major order is cut. */
    CUT_COLUMN("at column", "Z", "z", Axis.COLUMNS),
    ORDINAL("j", "J", "j", null),
    POSITION("position", "P", "p", null);

    private final String label;
    private final String symbol;
    private final String letter;
    private final @Nullable Axis axis;

    Argument(String label, String symbol, String letter, @Nullable Axis axis) {
        this.label = label;
        this.symbol = symbol;
        this.letter = letter;
        this.axis = axis;
    }

    public String label() {
        return label;
    }

    public String symbol() {
        return symbol;
    }

    public String letter() {
        return letter;
    }

    /** Empty for a plain number. */
    public Optional<Axis> axis() {
        return Optional.ofNullable(axis);
    }

    public String text(long value, Numbering numbering) {
        return axis != null
                ? axis.name(value, numbering)
                : Long.toString(this == POSITION ? numbering.of(value) : value);
    }
}
