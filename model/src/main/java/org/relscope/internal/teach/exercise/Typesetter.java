package org.relscope.internal.teach.exercise;

import java.util.List;
import java.util.Map;
import org.relscope.internal.core.sequence.Sequence;

/** Sets the parts of a sheet in one markup language. Every string is plain text. */
interface Typesetter {
    void begin(String title, String subtitle);

    /** Starts a part that is kept on one page if it can be. */
    void task(String title, String text);

    void paragraph(String text);

    /** A row of the grid for each heading; a cell is "1", "0" or empty. */
    void grid(List<String> rows, List<String> columns, List<List<String>> cells);

    /** Each symbol under its position. */
    void sequence(Sequence sequence);

    /** Each with its name, and its entries in groups between which a line may break. */
    void arrays(Map<String, List<String>> groups);

    /** A line to write on for each name. */
    void blanks(List<String> names);

    void numbered(List<String> items);

    String end();
}
