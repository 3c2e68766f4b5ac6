package org.relscope.internal.read.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.read.io.Lines;

/** One way of writing rows. It accounts for every character, and refuses what it does not understand. */
interface Syntax {
    /** For messages, such as "a matrix in LaTeX". */
    String description();

    /** Gives the rows from the next line to the end. */
    void read(Lines lines, Consumer<Row> rows, Consumer<String> notes) throws IOException;

    /** Likewise, but a syntax of one row to a line offers the lines after each row to the shortcut. */
    default void read(Lines lines, Consumer<Row> rows, TextTable.Shortcut shortcut, Consumer<String> notes)
            throws IOException {
        read(lines, rows, notes);
    }

    /** Finds a syntax in the first lines of a text, which are stripped and not blank. */
    @FunctionalInterface
    interface Finder {
        Optional<Syntax> find(List<String> start);
    }

    /** A print-out that leaves cells out must not be read as a smaller matrix. */
    static void refuseEllipsis(String cell, Function<String, InputException> error) {
        if (cell.equals("...") || cell.equals("..") || (cell.length() == 1 && "…⋯⋮⋱".contains(cell))) {
            throw error.apply("the dots stand for cells that are left out; print or save the whole matrix");
        }
    }
}
