package org.relscope.internal.query;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One argument of an operation: its name in a form, its symbol in help, and what it indexes. */
public enum Argument {
    ROW("row", "R", Axis.ROWS),
    COLUMN("column", "C", Axis.COLUMNS),
    FIRST_ROW("rows", "R1", Axis.ROWS),
    LAST_ROW("to", "R2", Axis.ROWS),
    FIRST_COLUMN("columns", "C1", Axis.COLUMNS),
    LAST_COLUMN("to", "C2", Axis.COLUMNS),
    POSITION("position", "P", null);

    private final String label;
    private final String symbol;
    private final @Nullable Axis axis;

    Argument(String label, String symbol, @Nullable Axis axis) {
        this.label = label;
        this.symbol = symbol;
        this.axis = axis;
    }

    public String label() {
        return label;
    }

    public String symbol() {
        return symbol;
    }

    /** Empty for a plain number. */
    public Optional<Axis> axis() {
        return Optional.ofNullable(axis);
    }
}
