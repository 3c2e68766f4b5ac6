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
    POSITION("position", "P", "p", null),
    /** A position of a bitmap or a string. */
    INDEX("position", "I", "i", null),
    FIRST_INDEX("positions", "I1", "i₁", null),
    LAST_INDEX("to", "I2", "i₂", null),
    SYMBOL("symbol", "S", "s", null),
    FIRST_SYMBOL("symbols", "S1", "s₁", null),
    LAST_SYMBOL("to", "S2", "s₂", null);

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

    /** Of an array, or of a bitmap or a string. */
    public boolean isPosition() {
        return this == POSITION || this == INDEX || this == FIRST_INDEX || this == LAST_INDEX;
    }

    public boolean isSymbol() {
        return this == SYMBOL || this == FIRST_SYMBOL || this == LAST_SYMBOL;
    }

    public String text(long value, Numbering numbering) {
        return axis != null ? axis.name(value, numbering) : Long.toString(isPosition() ? numbering.of(value) : value);
    }
}
