package org.relscope.internal.read.tables;

import java.io.IOException;
import java.util.List;
import org.relscope.internal.io.Fields;
import org.relscope.internal.read.Fit;
import org.relscope.internal.read.Request;

/** Tells a grid from an edge list, by the first rows of a table. */
enum TableKind {
    GRID,
    EDGES,
    EITHER;

    static Fit fit(Request request, TableKind wanted) throws IOException {
        Table.Sample sample = request.shared(Table.Sample.class, same -> Table.sample(same.input()));
        boolean isSized = sample.comments().stream().anyMatch(EdgeList::isSizeComment);
        if (sample.rows().isEmpty() && !isSized) {
            throw request.input().error("there is no data in it");
        }
        TableKind kind = isSized ? EDGES : of(sample);
        return kind == wanted || kind == EITHER ? Fit.of(Fit.Grade.LIKELY) : Fit.NONE;
    }

    private static TableKind of(Table.Sample sample) {
        List<List<String>> all = sample.table();
        if (all.stream()
                .limit(Table.MOST_TITLE_LINES)
                .anyMatch(fields -> Headings.of(fields).isPresent())) {
            return EDGES;
        }
        // Of several lines of words above the numbers, only the last can be headings.
        int words = (int) all.stream()
                .takeWhile(fields -> fields.stream().noneMatch(Grid::isCells) || isTitle(fields))
                .count();
        List<List<String>> table = words < all.size() && words <= Table.MOST_TITLE_LINES
                ? all.subList(Math.max(0, words - 1), all.size())
                : all;
        // The first line may be headings, so it has no say unless it stands alone.
        List<List<String>> body = table.size() > 1 ? table.subList(1, table.size()) : table;
        List<String> first = table.get(0);
        if (body.stream()
                        .allMatch(
                                fields -> fields.size() == 2 && fields.stream().allMatch(Fields::isBit))
                && (first.stream().allMatch(Fields::isBit)
                        ? first.size() == 2
                        : !first.stream().allMatch(Fields::isInteger))
                && !first.get(0).isEmpty()) {
            return EITHER;
        }
        boolean plainRows = body.stream().filter(TableKind::isGridRow).count() * 2 > body.size();
        if ((first.size() == 1 && Fields.isBits(first.get(0)))
                || (plainRows && body.get(0).size() != 2)) {
            return looksLikeWeightedEdges(table) ? EDGES : GRID;
        }
        boolean groupedBits = first.size() == 2
                && first.get(0).length() > 2
                && table.stream()
                        .allMatch(fields -> fields.stream().allMatch(Fields::isBits)
                                && fields.get(0).length() == first.get(0).length());
        boolean hasCorner =
                table.size() > 1 && (first.get(0).isEmpty() || (first.size() > 3 && !Fields.isInteger(first.get(0))));
        boolean headedRows = body.stream()
                                .filter(fields -> (hasCorner || !Fields.isInteger(fields.get(0)))
                                        && fields.size() > 1
                                        && isGridRow(fields.subList(1, fields.size()))
                                        && (hasCorner
                                                || fields.size() > 2
                                                || fields.get(1).length() > 2))
                                .count()
                        * 2
                > body.size();
        // With a column of remarks it is still a grid, whose reader then names the cell that is no bit.
        boolean startsAsGrid = first.size() > 4
                && first.get(0).isEmpty()
                && body.stream().allMatch(fields -> fields.size() > 3 && isGridRow(fields.subList(1, 4)));
        return groupedBits || headedRows || startsAsGrid ? GRID : EDGES;
    }

    /** Words with a number among them, such as "Table 1". */
    static boolean isTitle(List<String> fields) {
        return !fields.get(0).isEmpty()
                && fields.stream().skip(1).anyMatch(field -> !Fields.isInteger(field) && !field.isEmpty())
                && !Fields.isInteger(fields.get(0));
    }

    /** Most lines of a short list such as "0 1 1" are all bits; a grid with a typing error has a single stray line. */
    private static boolean looksLikeWeightedEdges(List<List<String>> table) {
        return table.get(0).size() == 3
                && table.stream()
                                .filter(fields -> fields.stream().allMatch(Fields::isInteger) && !isGridRow(fields))
                                .count()
                        > 1;
    }

    private static boolean isGridRow(List<String> fields) {
        return fields.stream().allMatch(Fields::isBit)
                || fields.stream()
                        .allMatch(field -> Fields.isBits(field)
                                && (fields.size() == 1
                                        || (fields.get(0).length() > 2
                                                && field.length()
                                                        <= fields.get(0).length())));
    }
}
