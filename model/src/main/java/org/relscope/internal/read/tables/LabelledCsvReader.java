package org.relscope.internal.read.tables;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.Request;
import org.relscope.internal.read.io.Fields;
import org.relscope.internal.read.io.Limits;
import org.relscope.relation.Labels;
import org.relscope.relation.Relation;

/**
 * Reads back what {@link LabelledCsv} wrote, with no guessing, so that no label can pass for a cell, a title or a comment.
 * A text that the writer could not have written is left to the readers of tables in general.
 */
final class LabelledCsvReader {
    private final Reader text;
    private final boolean isExact;
    private final Relation.Builder pairs = Relation.builder();
    private int next;

    /** The relation, if the text is ours. */
    record Result(boolean isGrid, Optional<Relation> relation) {}

    /** Ends the reading at the first thing that the writer does not write. */
    private static final class NotOurs extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private LabelledCsvReader(Reader text, boolean isExact) throws IOException {
        this.text = text;
        this.isExact = isExact;
        next = text.read();
    }

    static Result read(Request request) throws IOException {
        String head = request.input().headText();
        String first = head.lines().findFirst().orElse("");
        List<String> header = List.of(first.split(",", 3));
        // Many programs write "source,target", and plain names under it need no help.
        Optional<Headings> headings = Headings.of(header)
                .filter(named -> named.areLabels() || (header.equals(Headings.OF_NODES) && head.contains("\"")));
        boolean isExact = first.startsWith(Headings.EXACT);
        boolean isGrid = first.startsWith(LabelledCsv.EXACT_CORNER + ",") || first.startsWith(LabelledCsv.CORNER + ",");
        ReadOptions options = request.options();
        if (!(isGrid || headings.isPresent())
                || !(isExact || request.input().startsWith(0xef, 0xbb, 0xbf))
                || !options.header().orElse(true)
                || options.twoSided()
                || options.fromOne()) {
            return new Result(isGrid, Optional.empty());
        }
        try (Reader text = request.input().reader(request.progress())) {
            LabelledCsvReader reader = new LabelledCsvReader(text, isExact);
            return new Result(isGrid, Optional.of(isGrid ? reader.grid() : reader.pairs(headings.orElseThrow())));
        } catch (NotOurs foreign) {
            return new Result(isGrid, Optional.empty());
        }
    }

    private Relation grid() throws IOException, NotOurs {
        List<String> columns = new ArrayList<>();
        for (String field : Columns.from(line(), 1)) {
            columns.add(label(field));
        }
        List<String> rows = new ArrayList<>();
        while (next >= 0) {
            List<String> fields = line();
            require(fields.size() == columns.size() + 1);
            for (int column = 0; column < columns.size(); column++) {
                if (!fields.get(column + 1).equals("0")) {
                    require(fields.get(column + 1).equals("1"));
                    pairs.add(rows.size(), column);
                }
            }
            rows.add(label(fields.get(0)));
        }
        return built(rows, columns);
    }

    private Relation pairs(Headings headings) throws IOException, NotOurs {
        Map<String, Integer> rows = new LinkedHashMap<>();
        Map<String, Integer> columns = headings.isTwoSided() ? new LinkedHashMap<>() : rows;
        for (line(); next >= 0; ) {
            List<String> fields = line();
            require(fields.size() == 2
                    && (headings.isTwoSided() || !fields.get(0).isEmpty()));
            int row = indexOf(fields.get(0), rows);
            int column = indexOf(fields.get(1), columns);
            if (row >= 0 && column >= 0) {
                pairs.add(row, column);
            }
        }
        require(headings.areLabels() || rows.keySet().stream().noneMatch(Fields::isNumber));
        return built(List.copyOf(rows.keySet()), List.copyOf(columns.keySet()));
    }

    /** Names are numbered as they first appear; a blank field gets −1. */
    private int indexOf(String field, Map<String, Integer> names) throws NotOurs {
        return field.isEmpty() ? -1 : names.computeIfAbsent(label(field), unseen -> names.size());
    }

    private Relation built(List<String> rows, List<String> columns) throws NotOurs {
        require(!rows.isEmpty() && !columns.isEmpty());
        return pairs.build(rows.size(), columns.size()).withLabels(Labels.of(rows), Labels.of(columns));
    }

    private String label(String field) throws NotOurs {
        boolean isQuoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
        String name = isQuoted ? field.substring(1, field.length() - 1).replace("\"\"", "\"") : field;
        if (isExact) {
            return name.startsWith("'") ? name.substring(1) : name;
        }
        require(!name.isEmpty()
                && name.equals(LabelledCsv.tidied(name))
                && field.equals(LabelledCsv.field(name, false)));
        return NodeNames.label(name);
    }

    /** The fields of the next line, with their quotation marks. */
    private List<String> line() throws IOException, NotOurs {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean isInQuotes = false;
        for (int length = 0; next >= 0 && (isInQuotes || next != '\n'); next = text.read()) {
            require(++length <= Limits.LONGEST_LINE);
            isInQuotes ^= next == '"';
            if (!isInQuotes && next == ',') {
                fields.add(field.toString());
                field.setLength(0);
            } else if (isInQuotes || next != '\r') {
                field.append((char) next);
            }
        }
        require(!isInQuotes);
        next = text.read();
        fields.add(field.toString());
        return fields;
    }

    private static void require(boolean isAsWritten) throws NotOurs {
        if (!isAsWritten) {
            throw new NotOurs();
        }
    }
}
