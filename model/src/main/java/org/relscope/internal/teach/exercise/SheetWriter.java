package org.relscope.internal.teach.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Relation;

/** Words a printed worksheet, or its key. */
final class SheetWriter {
    private static final int LONGEST_LABEL = 24;
    private static final int LONGEST_GROUP = 16;
    private static final int CHARACTERS_PER_LINE = 56;

    private final Worksheet sheet;
    private final Typesetter out;
    private final boolean isKey;

    SheetWriter(Worksheet sheet, Typesetter out, boolean isKey) {
        this.sheet = sheet;
        this.out = out;
        this.isKey = isKey;
    }

    String text() {
        StructureSpec spec = sheet.written().spec();
        out.begin(
                Worksheet.titleOf(spec) + (isKey ? ": key" : ": worksheet"),
                "Variant " + sheet.seed()
                        + ". Indices start at 0, ranges include both ends, rank(p) counts positions 0 to p, and select(j) counts j from 1.");
        if (!isKey) {
            out.blanks(List.of("Name"));
        } else if (spec.type()
                .notation()
                .filter(notation -> !notation.isUnique())
                .isPresent()) {
            out.paragraph("Other pointers can be as right. Relscope's check command judges any choice.");
        }
        out.task("1. Write the arrays", "Write the arrays that store this matrix.");
        grid(sheet.written().relation(), true);
        arraysToFind(sheet.written());

        Relation hidden = sheet.decoded().relation();
        out.task(
                "2. Decode the arrays",
                "These arrays store another matrix of " + Words.size(hidden.rows(), hidden.columns())
                        + ". Mark its pairs.");
        out.arrays(groups(sheet.decoded()));
        grid(hidden, isKey);
        trace();

        out.task(
                "4. Apply the update",
                "Apply " + sheet.update() + " to the matrix of task 1, and write the arrays as they are afterwards.");
        arraysToFind(sheet.updated());
        return out.end();
    }

    private void trace() {
        Query query = sheet.traced().query();
        out.task(
                "3. Trace the query",
                query + " asks " + query.operation().question()
                        + ". Answer it from the arrays of task 2, and write down in order each entry that you read, and each rank and select.");
        List<String> steps = Worksheet.worked(sheet.traced());
        if (isKey) {
            out.numbered(steps);
            out.paragraph("Answer: " + sheet.traced().answer().text());
        } else {
            out.blanks(Stream.concat(
                            Stream.generate(() -> "").limit(Math.min(10, 2 + steps.size() / 3)), Stream.of("Answer"))
                    .toList());
        }
    }

    private void arraysToFind(Instance instance) {
        if (isKey) {
            out.arrays(groups(instance));
            return;
        }
        List<String> lines = new ArrayList<>();
        groups(instance).forEach((name, groups) -> {
            lines.add(name);
            lines.addAll(Collections.nCopies(String.join(" ", groups).length() / CHARACTERS_PER_LINE, ""));
        });
        out.blanks(lines);
    }

    private void grid(Relation relation, boolean filled) {
        out.grid(
                headings(Axis.ROWS, relation),
                headings(Axis.COLUMNS, relation),
                IntStream.range(0, relation.rows())
                        .mapToObj(row -> IntStream.range(0, relation.columns())
                                .mapToObj(column -> !filled ? "" : relation.contains(row, column) ? "1" : "0")
                                .toList())
                        .toList());
    }

    static List<String> headings(Axis axis, Relation relation) {
        return IntStream.range(0, axis.size(relation))
                .mapToObj(index -> axis.labels(relation)
                        .nameOf(index)
                        .map(name -> name.codePointCount(0, name.length()) <= LONGEST_LABEL
                                ? name
                                : "…" + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_LABEL)))
                        .map(name -> name + " " + index)
                        .orElse(Integer.toString(index)))
                .toList();
    }

    private static Map<String, List<String>> groups(Instance instance) {
        Map<String, List<String>> arrays = new LinkedHashMap<>();
        instance.structure().layout().forEachNamedArray(array -> {
            List<String> groups = new ArrayList<>();
            for (Segment segment : array.segments()) {
                int size = array.kind() != StoredArray.Kind.BITS
                        ? 1
                        : segment.groupSize() == 1 || segment.groupSize() > LONGEST_GROUP
                                ? LONGEST_GROUP / 2
                                : segment.groupSize();
                for (long start = segment.start(); start < segment.end(); start += size) {
                    groups.add(array.text(start, Math.min(segment.end(), start + size)));
                }
            }
            arrays.put(array.name(), groups.isEmpty() ? List.of("(empty)") : groups);
        });
        return arrays;
    }
}
