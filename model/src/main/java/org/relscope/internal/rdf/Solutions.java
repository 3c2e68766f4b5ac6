package org.relscope.internal.rdf;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.relscope.internal.core.support.Csv;

/**
 * What a pattern or a join finds.
 *
 * @param rows a term for each variable; sorted, so that every strategy gives the same list
 */
public record Solutions(List<String> variables, List<List<String>> rows, List<String> notes) {
    /** A header, and the terms in N-Triples syntax, which has no tab. */
    public void writeTsv(Writer out) throws IOException {
        write(out, fields -> String.join("\t", fields));
    }

    public void writeCsv(Writer out) throws IOException {
        write(out, Csv::row);
    }

    private void write(Writer out, Function<List<String>, String> line) throws IOException {
        out.write(line.apply(variables) + "\n");
        for (List<String> row : rows) {
            out.write(line.apply(row) + "\n");
        }
    }
}
