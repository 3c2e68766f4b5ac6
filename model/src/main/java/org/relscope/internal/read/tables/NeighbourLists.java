package org.relscope.internal.read.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.syntax.Row;
import org.relscope.internal.read.syntax.TextTable;
import org.relscope.relation.Relation;

/**
 * A node and then its neighbours on each line, as NetworkX and Gephi write them, or with a colon or an arrow between. Without
 * those, the rows look like an edge list with faults, so it takes evidence: no node has two lines, and the neighbours are nodes.
 */
public final class NeighbourLists extends TableFormat {
    private static final int FEW_LINES = 10;

    /** @param above a header, or a line that gives the number of nodes */
    private record Layout(int above, Optional<StatedSize> size, boolean hasDegrees, List<List<String>> body) {
        static Layout of(TextTable table, ReadOptions options) {
            List<List<String>> all =
                    table.fields().stream().map(NeighbourLists::spread).toList();
            boolean mayHaveHeader = table.form() == Row.Form.FIELDS
                    && all.size() > 1
                    && options.header().orElse(true);
            List<List<String>> rest = Columns.from(all, 1);
            Optional<StatedSize> size = mayHaveHeader ? sizeOf(all.get(0), rest, table) : Optional.empty();
            boolean hasHeader = mayHaveHeader
                    && (options.header().isPresent()
                            || size.isPresent()
                            || Headings.of(all.get(0)).isPresent()
                            || (all.get(0).size() > 1
                                    && all.get(0)
                                            .get(1)
                                            .matches("(?i)neighbou?rs?|adjacen.*|successors|targets|friends"))
                            || (all.get(0).stream().noneMatch(Fields::isNumber)
                                    && Columns.all(rest).stream().allMatch(Columns::isIndex)));
            List<List<String>> body = hasHeader ? rest : all;
            boolean hasDegrees = table.form() == Row.Form.FIELDS
                    && body.size() > 2
                    && Columns.widths(body) > 1
                    && body.stream().allMatch(row -> row.size() > 1 && Columns.valueOf(row.get(1)) == row.size() - 2);
            return new Layout(
                    hasHeader ? 1 : 0,
                    size.or(() -> StatedSize.statedBy(table)),
                    hasDegrees,
                    body.stream()
                            .map(row -> hasDegrees ? withoutDegree(row) : row)
                            .toList());
        }

        private static Optional<StatedSize> sizeOf(List<String> first, List<List<String>> rest, TextTable table) {
            List<String> heads = Columns.column(rest, 0);
            int pairs = Columns.all(rest).size() - rest.size();
            boolean isSize = first.size() <= 2
                    && Columns.valueOf(first.get(0)) == rest.size()
                    && Columns.count(heads)
                    && rest.size() > 1
                    && (first.size() == 1
                            || Columns.valueOf(first.get(1)) == pairs
                            || 2 * Columns.valueOf(first.get(1)) == pairs);
            return Optional.of(new StatedSize(
                            rest.size(), rest.size(), -1, isSize ? (int) Columns.valueOf(heads.get(0)) : 0))
                    .filter(size -> isSize && table.isWhole());
        }
    }

    /** Without blanks, and with a field such as "1,3,4" taken apart. */
    private static List<String> spread(List<String> fields) {
        boolean isPacked = fields.size() == 2
                && !Fields.isInteger(fields.get(1))
                && fields.get(1).matches("\\[?[\\d,; ]*+]?");
        return (isPacked
                        ? Stream.concat(
                                Stream.of(fields.get(0)),
                                Stream.of(fields.get(1).split("\\D+")))
                        : fields.stream())
                .filter(field -> !field.isEmpty())
                .toList();
    }

    private static List<String> withoutDegree(List<String> fields) {
        return Stream.concat(fields.stream().limit(1), fields.stream().skip(2)).toList();
    }

    private static boolean haveListShape(List<List<String>> rows) {
        return Columns.areDistinct(Columns.column(rows, 0))
                && Columns.withoutFirstColumn(rows).stream().allMatch(Columns::areDistinct);
    }

    /** Whether the fields after the first two are more nodes, and not the weights or remarks of an edge list. */
    static boolean goBeyondPairs(List<List<String>> rows) {
        Set<String> nodes = Set.copyOf(Columns.all(rows.stream()
                .map(row -> row.subList(0, Math.min(2, row.size())))
                .toList()));
        List<String> beyond =
                Columns.all(rows.stream().map(row -> Columns.from(row, 2)).toList());
        return haveListShape(rows)
                && Columns.share(beyond, nodes::contains) >= 0.5
                && !Columns.all(rows).contains("");
    }

    @Override
    Fit.Grade grade(TextTable table, ReadOptions options) {
        List<List<String>> body = Layout.of(table, options).body();
        if (body.isEmpty() || (table.form() != Row.Form.KEYED && table.form() != Row.Form.FIELDS)) {
            return Fit.Grade.NONE;
        }
        List<List<String>> neighbours = Columns.withoutFirstColumn(body);
        if (table.form() == Row.Form.KEYED) {
            boolean isGrid = GridLayout.areRuns(neighbours)
                    || (Columns.widths(body) == 1
                            && (!neighbours.stream().allMatch(Columns::areDistinct) || areNamedBits(body)));
            return isGrid || EdgeList.isKeyedList(table) ? Fit.Grade.POSSIBLE : Fit.Grade.LIKELY;
        }
        boolean hasGaps = table.fields().stream().anyMatch(fields -> fields.contains(""));
        boolean areMarks = Columns.all(body).stream()
                .allMatch(field -> field.length() > 1 && Cell.of(field) != Cell.OTHER && !Fields.isNumber(field));
        if (hasGaps
                || areMarks
                || !haveListShape(body)
                || body.stream().allMatch(row -> row.size() == 1)
                || StatedSize.isInComment(table)) {
            return Fit.Grade.NONE;
        }
        return !isPlainlyEdgeList(table, options, body) && isLikely(table, body)
                ? Fit.Grade.LIKELY
                : Fit.Grade.POSSIBLE;
    }

    private static boolean areNamedBits(List<List<String>> body) {
        return body.get(0).size() > 2
                && !Fields.isNumber(body.get(0).get(0))
                && Columns.all(Columns.withoutFirstColumn(body)).stream().allMatch(Fields::isBit);
    }

    private static boolean isPlainlyEdgeList(TextTable table, ReadOptions options, List<List<String>> body) {
        EdgeLayout edges = EdgeLayout.of(table, options);
        boolean hasTitle = body.get(0).size() == 1
                && !Columns.all(Columns.from(body, 1)).contains(body.get(0).get(0))
                && edges.above() > 0;
        boolean arePairs = Columns.greatestWidth(body) == 2
                && table.rows().stream()
                        .skip(hasTitle ? 1 : 0)
                        .allMatch(row -> row.cells().size() > 1);
        return arePairs
                || edges.headings().column() > 1
                || SizeLine.countsTheRest(table, edges)
                || (edges.header().size() > 2 && Headings.of(edges.header()).isPresent());
    }

    private static boolean isLikely(TextTable table, List<List<String>> body) {
        List<String> heads = Columns.column(body, 0);
        List<String> neighbours = Columns.all(Columns.withoutFirstColumn(body));
        double known = Columns.share(neighbours, Set.copyOf(heads)::contains);
        int width = Columns.usualWidth(body);
        long unusual = body.stream().filter(row -> row.size() != width).count();
        boolean isNamedSo = table.input().extension().equals("adjlist");
        if (unusual == 0) {
            return width > 2
                    && (isNamedSo
                            || (neighbours.stream().allMatch(Fields::isNumber)
                                    ? known == 1 && areUnlikeWeights(body)
                                    : goBeyondPairs(body)));
        }
        // One odd line in a long file is a fault, and not a list.
        boolean isIrregular = unusual > 1 || width > 2 || body.size() <= FEW_LINES || isNamedSo;
        if (heads.stream().allMatch(Columns::isIndex)) {
            boolean isOrdered = Columns.ascend(heads)
                    && body.size() > 2
                    && (unusual > 1 || (known >= 0.5 && body.stream().anyMatch(row -> row.size() > 2)));
            return isIrregular && neighbours.stream().allMatch(Columns::isIndex) && (known == 1 || isOrdered);
        }
        return isIrregular && (known >= 0.5 || (!table.isSpaced() && unusual > 1 && Columns.widths(body) > 2));
    }

    /** Equal lists look like an edge list with small weights, but weights come in no order, and repeat or equal an end. */
    private static boolean areUnlikeWeights(List<List<String>> body) {
        return Columns.withoutFirstColumn(body).stream().allMatch(Columns::ascend)
                || (Set.copyOf(Columns.column(body, 2)).size() > 1
                        && body.stream().allMatch(Columns::areDistinct));
    }

    @Override
    RowReader start(TablePass attempt) {
        TextTable table = attempt.table();
        Layout layout = Layout.of(table, attempt.options());
        List<String> fields = Columns.all(layout.body());
        boolean isNumeric = Columns.share(fields, Fields::isNumber) > 0.5
                && Columns.share(Columns.column(layout.body(), 0), Fields::isNumber) > 0.5
                && Columns.share(
                                Columns.all(Columns.withoutFirstColumn(layout.body())),
                                field -> !Fields.isNumber(field))
                        <= 0.5;
        NodeNumbers nodes = NodeNumbers.of(attempt, isNumeric, attempt.options().twoSided(), layout.size());
        if (!isNumeric) {
            List<Row> rows = table.rows().stream()
                    .filter(row -> !table.fields(row).isEmpty())
                    .skip(layout.above())
                    .toList();
            NodeNames.requireNoPunctuation(attempt, rows, row -> spread(table.fields(row)));
        }
        return new RowReader() {
            private long passed;

            @Override
            public void accept(Row row) {
                List<String> line = spread(table.fields(row));
                nodes.at(row);
                if (!line.isEmpty() && passed++ < layout.above()) {
                    attempt.note("line " + row.line() + " was taken as "
                            + (layout.size().isPresent() ? "the size" : "a header")
                            + "; if it is a list, say so with --no-header");
                } else if (!line.isEmpty()) {
                    if (layout.hasDegrees() && (line.size() < 2 || Columns.valueOf(line.get(1)) != line.size() - 2)) {
                        throw nodes.error("the second field must be the number of neighbours, as in the lines before");
                    }
                    int node = nodes.row(line.get(0));
                    Columns.from(line, layout.hasDegrees() ? 2 : 1)
                            .forEach(neighbour -> nodes.add(node, nodes.column(neighbour), false));
                }
            }

            @Override
            public Relation finish() {
                if (table.form() == Row.Form.FIELDS
                        && attempt.options().format().isEmpty()) {
                    attempt.note("each line was taken as a node" + (layout.hasDegrees() ? ", its degree" : "")
                            + " and its neighbours");
                }
                return nodes.build();
            }
        };
    }
}
