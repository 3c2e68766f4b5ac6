package org.relscope.internal.read.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.relscope.internal.core.support.Csv;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.Cells;
import org.relscope.internal.read.PairWriter;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * A relation with its labels as CSV, which a spreadsheet shows as text and never runs, and which reads back as the same
 * matrix. An index without a label is called by its number.
 */
public final class LabelledCsv {
    /** Without it, Excel takes the file to be in the system's old encoding. */
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private LabelledCsv() {}

    public static void writeGrid(Relation relation, Writer out) throws IOException {
        Cells.requireWritable(relation, "a grid");
        out.write(BYTE_ORDER_MARK + "\"\"");
        for (int column = 0; column < relation.columns(); column++) {
            out.write("," + field(nameOf(relation.columnLabels(), column)));
        }
        for (int row = 0; row < relation.rows(); row++) {
            out.write("\n" + field(nameOf(relation.rowLabels(), row)));
            BitSet ones = Cells.ofRow(relation, row);
            for (int column = 0; column < relation.columns(); column++) {
                out.write(ones.get(column) ? ",1" : ",0");
            }
        }
        out.write('\n');
    }

    /** NodeNames are numbered as they first appear. Where the pairs alone would not keep the order, all names come first. */
    public static void writePairs(Relation relation, Writer out) throws IOException {
        if (relation.rowLabels().isEmpty() && relation.columnLabels().isEmpty()) {
            writeIndices(relation, out);
            return;
        }
        if (Math.max(relation.rows(), relation.columns()) > Limits.LONGEST_LINE) {
            throw new InputException("the names of " + Words.size(relation.rows(), relation.columns())
                    + " are too many; write .edges or .mtx");
        }
        List<String> rows = distinctNames(relation.rowLabels(), relation.rows());
        List<String> columns = distinctNames(relation.columnLabels(), relation.columns());
        boolean isTwoSided = !rows.equals(columns);
        List<String> header = isTwoSided
                ? Headings.OF_TWO_SIDES
                : rows.stream().anyMatch(Fields::isNumber) ? Headings.OF_LABELS : List.of("source", "target");
        out.write(BYTE_ORDER_MARK + String.join(",", header) + "\n");
        if (!pairsKeepOrder(relation, isTwoSided)) {
            for (String row : rows) {
                out.write(field(row) + ",\n");
            }
            for (String column : isTwoSided ? columns : List.<String>of()) {
                out.write("," + field(column) + "\n");
            }
        }
        PairWriter.forEach(
                relation, (row, column) -> out.write(field(rows.get(row)) + "," + field(columns.get(column)) + "\n"));
    }

    private static void writeIndices(Relation relation, Writer out) throws IOException {
        int[] last = {-1};
        relation.forEach((row, column) -> last[0] = Math.max(last[0], Math.max(row, column)));
        if (relation.rows() != last[0] + 1 || relation.columns() != last[0] + 1) {
            out.write("# rows " + relation.rows() + " columns " + relation.columns() + "\n");
        }
        out.write("source,target\n");
        PairWriter.forEach(relation, (row, column) -> out.write(row + "," + column + "\n"));
    }

    private static boolean pairsKeepOrder(Relation relation, boolean isTwoSided) {
        // How many rows and columns have appeared, or −1 once one has come out of turn.
        int[] seen = {0, 0};
        int columnSide = isTwoSided ? 1 : 0;
        relation.forEach((row, column) -> {
            seen[0] = row > seen[0] ? -1 : Math.max(seen[0], row + 1);
            seen[columnSide] = column > seen[columnSide] ? -1 : Math.max(seen[columnSide], column + 1);
        });
        return seen[0] == relation.rows() && seen[columnSide] == relation.columns();
    }

    /** Two nodes of one name would become one, so the later gets its index too. */
    private static List<String> distinctNames(Labels labels, int count) {
        Set<String> names = new LinkedHashSet<>();
        for (int index = 0; index < count; index++) {
            String name = nameOf(labels, index);
            while (!names.add(name)) {
                name += " (" + index + ")";
            }
        }
        return List.copyOf(names);
    }

    private static String nameOf(Labels labels, int index) {
        return labels.nameOf(index)
                .map(name -> name.replaceAll("[\\s\\p{Cntrl}]+", " ").strip())
                .filter(name -> !name.isEmpty())
                .orElse(Integer.toString(index));
    }

    /** Quoted unless it is a plain word, so that no name can pass for a comment, an arrow or a bracket. */
    private static String field(String name) {
        String field = Csv.field(name);
        return field.startsWith("\"")
                        || field.codePoints()
                                .allMatch(point -> Character.isLetterOrDigit(point) || " _.".indexOf(point) >= 0)
                ? field
                : '"' + field + '"';
    }
}
