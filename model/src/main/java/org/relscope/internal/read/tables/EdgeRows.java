package org.relscope.internal.read.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Lines;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Relation;

/** Reads the rows of an {@link EdgeList}. SNAP's comments give the number of lines, and say whether a graph is undirected. */
final class EdgeRows implements TableFormat.RowReader {
    private static final Pattern SNAP_COUNTS = Pattern.compile("(?i)#\\s*nodes:\\s*\\d+\\s+edges:\\s*(\\d{1,18})\\b.*");
    private static final Pattern SNAP_UNDIRECTED = Pattern.compile("(?i)#\\s*undirected graph\\b.*");

    private final TablePass attempt;
    private final TextTable table;
    private final EdgeLayout layout;
    private final Headings headings;
    private final Optional<SizeLine> sizeLine;
    private final int rowsAbove;
    private final List<List<String>> body;
    private final boolean isNumeric;
    private final boolean isUndirected;
    private final int headerWidth;
    private final int width;
    private final NodeNumbers nodes;
    private long passed;
    private long firstLine;
    private long loneNodes;
    private boolean hasOtherFields;

    EdgeRows(TablePass attempt) throws IOException {
        this.attempt = attempt;
        table = attempt.table();
        layout = EdgeLayout.of(table, attempt.options());
        headings = layout.headings();
        sizeLine = SizeLine.find(attempt, layout);
        boolean isHeaderOfNumbers =
                layout.above() == 0 && attempt.options().header().orElse(false);
        rowsAbove = layout.above() + sizeLine.map(SizeLine::lines).orElse(isHeaderOfNumbers ? 1 : 0);
        body = Columns.from(table.fields(), rowsAbove);
        isNumeric = !headings.areLabels()
                && (body.isEmpty() || (EdgeLayout.isNumeric(body.get(0), headings) && startsNumbers()));
        Optional<StatedSize> size = sizeLine.map(SizeLine::size).or(() -> StatedSize.statedBy(table));
        isUndirected = size.isEmpty()
                && table.input().start().comments().stream().anyMatch(SNAP_UNDIRECTED.asMatchPredicate());
        headerWidth = layout.header().size();
        width = body.stream()
                .mapToInt(List::size)
                .filter(fields -> fields >= headings.fieldsNeeded())
                .findFirst()
                .orElse(headings.fieldsNeeded());
        nodes = NodeNumbers.of(attempt, isNumeric, attempt.options().twoSided() || headings.isTwoSided(), size);
        if (!isNumeric && Headings.of(layout.header()).isEmpty()) {
            List<Row> rows = table.rows().stream()
                    .filter(row -> !table.fields(row).isEmpty())
                    .skip(rowsAbove)
                    .toList();
            NodeNames.requireNoPunctuation(attempt, rows, row -> layout.pairOf(table.fields(row)));
        }
    }

    /** A first name that is a number does not make the others numbers; a few words among numbers are mistakes. */
    private boolean startsNumbers() {
        return body.size() < 3
                || Columns.share(
                                body,
                                fields -> layout.pairOf(fields).stream().anyMatch(field -> field.matches("\\p{L}.*")))
                        <= 0.5;
    }

    @Override
    public void accept(Row row) {
        List<String> fields = table.fields(row);
        if (fields.isEmpty()) {
            return;
        }
        nodes.at(row);
        if (passed++ < rowsAbove) {
            noteRowAbove(row.line());
            return;
        }
        firstLine = firstLine == 0 ? row.line() : firstLine;
        boolean hasRow =
                headings.row() < fields.size() && !fields.get(headings.row()).isEmpty();
        boolean hasColumn = headings.column() < fields.size()
                && !fields.get(headings.column()).isEmpty();
        if (hasRow && hasColumn) {
            checkWidth(fields);
            nodes.add(nodes.row(fields.get(headings.row())), nodes.column(fields.get(headings.column())), isUndirected);
        } else if (hasRow
                && (row.cells().size() >= headings.fieldsNeeded()
                        || row.form() == Row.Form.KEYED
                        || (headerWidth > 0 && !isNumeric && !table.isSpaced()))) {
            nodes.row(fields.get(headings.row()));
            loneNodes++;
        } else if (hasColumn && headings.isTwoSided()) {
            nodes.column(fields.get(headings.column()));
        } else {
            throw nodes.error("a pair needs a row and a column, but this line has only "
                    + Words.quote(String.join(" ", fields).strip()));
        }
    }

    @Override
    public void takePlainLines(Lines lines, char separator) throws IOException {
        if (firstLine > 0 && headings.row() == 0 && headings.column() == 1) {
            long taken = nodes.addPlainLines(lines, separator, width - 2, isUndirected);
            passed += taken;
            hasOtherFields |= taken > 0 && width > 2;
        }
    }

    private void noteRowAbove(long line) {
        if (passed > layout.above() && sizeLine.isPresent()) {
            attempt.note("line " + line + " was taken as the size"
                    + (sizeLine.get().size().base() == 1 ? ", by which the indices count from 1" : "")
                    + (table.fields().get((int) passed - 1).size() == width
                            ? "; if it is a pair, say so with --no-header"
                            : ""));
        } else if (passed - 1 == layout.headerAt() || passed > layout.above()) {
            boolean isGuess = attempt.options().header().isEmpty()
                    && Headings.of(table.fields().get((int) passed - 1)).isEmpty();
            attempt.note("line " + line + " was taken as a header"
                    + (headings.row() > headings.column() ? ", which puts the column before the row" : "")
                    + (isGuess ? "; if it is a pair, say so with --no-header" : ""));
        } else {
            attempt.note("line " + line + " was taken as a title");
        }
    }

    private void checkWidth(List<String> fields) {
        // A spreadsheet leaves an optional last field empty; between spaces, a missing field could be any of them.
        boolean mayVary =
                !table.isSpaced() && table.form() == Row.Form.FIELDS && fields.size() <= Math.max(headerWidth, width);
        if (fields.size() != width && !mayVary && !(fields.size() > width && Lines.isComment(fields.get(width)))) {
            throw nodes.error("this line has " + Words.count(fields.size(), "field") + ", but line " + firstLine
                    + " has " + width);
        }
        hasOtherFields |= fields.size() > 2 && !Lines.isComment(fields.get(2));
    }

    @Override
    public Relation finish() {
        if (hasOtherFields) {
            boolean mayBeGrid = headerWidth == 0
                    && attempt.options().format().isEmpty()
                    && sizeLine.isEmpty()
                    && passed <= 2L * width
                    && Columns.all(body).stream().allMatch(Fields::isNumber);
            attempt.note((headings.fieldsNeeded() == 2 ? "the fields after the first two" : "the other fields")
                    + " of each line were ignored"
                    + (mayBeGrid ? "; if this is a matrix of weights, say so with --format grid" : ""));
        }
        if (loneNodes > 0 && !headings.areLabels()) {
            attempt.note(Words.count(loneNodes, "line") + " with no column named a node and no pair");
        }
        if (!isNumeric
                && rowsAbove == 0
                && table.form() == Row.Form.FIELDS
                && attempt.options().header().isEmpty()
                && body.size() > 2
                && isFirstLone()) {
            attempt.note("line " + firstLine + " was taken as a pair; if it is a header, say so with --header");
        }
        table.input().start().comments().stream()
                .map(SNAP_COUNTS::matcher)
                .filter(Matcher::matches)
                .forEach(counts -> {
                    long promised = Long.parseLong(counts.group(1));
                    if (nodes.entries() != promised && nodes.entries() != 2 * promised) {
                        throw nodes.error("the file has " + Words.count(nodes.entries(), "edge")
                                + ", but its comment \"Edges:\" promises " + Words.number(promised));
                    }
                });
        return nodes.build();
    }

    /** Whether the names of the first line are in no other pair. */
    private boolean isFirstLone() {
        return body.stream()
                .skip(1)
                .flatMap(fields -> layout.pairOf(fields).stream())
                .noneMatch(layout.pairOf(body.get(0))::contains);
    }
}
