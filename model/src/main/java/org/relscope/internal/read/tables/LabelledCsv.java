package org.relscope.internal.read.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 *
 * <p>Readers of tables tidy a name's spaces and accents, and take an apostrophe off some. If that would change a label,
 * the header says "exact": then nothing is tidied, and a first apostrophe is never part of a label.
 */
public final class LabelledCsv {
    /** Without it, Excel takes the file to be in the system's old encoding. */
    private static final String BYTE_ORDER_MARK = "\ufeff";

    static final String CORNER = "\"\"";
    static final String EXACT_CORNER = Headings.EXACT + "labels";

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\t\\n\\r]]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cntrl}\\u00a0\\ufeff\\ufffd]+");

    private LabelledCsv() {}

    /** What a file cannot keep of the labels, if anything. */
    public static Optional<String> loss(Relation relation, boolean isGrid) {
        if (labelsOf(relation).anyMatch(CONTROL.asPredicate())) {
            return Optional.of("has a space for each control character in a label");
        }
        boolean repeats = !isGrid
                && Stream.of(relation.rowLabels(), relation.columnLabels())
                        .anyMatch(labels -> namesIn(labels).distinct().count()
                                < namesIn(labels).count());
        return Optional.of("adds its index to each label that repeats an earlier one")
                .filter(note -> repeats);
    }

    public static void writeGrid(Relation relation, Writer out) throws IOException {
        Cells.requireWritable(relation, "a grid");
        boolean isExact = needsExact(relation);
        out.write(BYTE_ORDER_MARK + (isExact ? EXACT_CORNER : CORNER));
        for (int column = 0; column < relation.columns(); column++) {
            out.write("," + field(nameOf(relation.columnLabels(), column), isExact));
        }
        for (int row = 0; row < relation.rows(); row++) {
            out.write("\n" + field(nameOf(relation.rowLabels(), row), isExact));
            BitSet ones = Cells.ofRow(relation, row);
            for (int column = 0; column < relation.columns(); column++) {
                out.write(ones.get(column) ? ",1" : ",0");
            }
        }
        out.write('\n');
    }

    /** Names are numbered as they first appear. Where the pairs alone would not keep the order, all names come first. */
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
        boolean isExact = needsExact(relation);
        List<String> header = isTwoSided
                ? Headings.OF_TWO_SIDES
                : isExact || rows.stream().anyMatch(Fields::isNumber) ? Headings.OF_LABELS : Headings.OF_NODES;
        String prefix = isExact ? Headings.EXACT : "";
        out.write(BYTE_ORDER_MARK + prefix + String.join("," + prefix, header) + "\n");
        if (!pairsKeepOrder(relation, isTwoSided)) {
            for (String row : rows) {
                out.write(field(row, isExact) + ",\n");
            }
            for (String column : isTwoSided ? columns : List.<String>of()) {
                out.write("," + field(column, isExact) + "\n");
            }
        }
        PairWriter.forEach(
                relation,
                (row, column) ->
                        out.write(field(rows.get(row), isExact) + "," + field(columns.get(column), isExact) + "\n"));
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
                .map(name -> CONTROL.matcher(name).replaceAll(" "))
                .orElse(Integer.toString(index));
    }

    private static Stream<String> namesIn(Labels labels) {
        return IntStream.range(0, labels.size()).mapToObj(labels::nameOf).flatMap(Optional::stream);
    }

    private static Stream<String> labelsOf(Relation relation) {
        return Stream.concat(namesIn(relation.rowLabels()), namesIn(relation.columnLabels()));
    }

    private static boolean needsExact(Relation relation) {
        return labelsOf(relation)
                .anyMatch(name -> !NodeNames.label(tidied(Csv.guarded(name))).equals(name));
    }

    static String tidied(String name) {
        return SPACES.matcher(name).replaceAll(" ").strip();
    }

    /** Quoted unless it is a plain word, so that no name can pass for a comment, an arrow or a bracket. */
    static String field(String name, boolean isExact) {
        // A spreadsheet may pass over spaces on its way to a formula.
        String text = isExact && (name.startsWith("'") || name.charAt(0) <= ' ') ? "'" + name : Csv.guarded(name);
        return text.codePoints().allMatch(point -> Character.isLetterOrDigit(point) || " _.".indexOf(point) >= 0)
                ? text
                : '"' + text.replace("\"", "\"\"") + '"';
    }
}
