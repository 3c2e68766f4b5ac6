package org.relscope.internal.teach.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Segment;
import org.relscope.internal.core.layout.StoredArray;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.trace.Trace;
import org.relscope.relation.Relation;

/** Lays out a printed worksheet, or its key. The words of its tasks come from {@link Tasks}. */
final class SheetWriter {
    private static final int LONGEST_LABEL = 24;
    private static final int LONGEST_GROUP = 16;
    private static final int CHARACTERS_PER_LINE = 56;

    private final Worksheet sheet;
    private final Typesetter out;
    private final boolean isKey;
    private final Set<String> statedRules = new HashSet<>();

    SheetWriter(Worksheet sheet, Typesetter out, boolean isKey) {
        this.sheet = sheet;
        this.out = out;
        this.isKey = isKey;
    }

    String text() {
        Worksheet.Variant variant = sheet.variant();
        out.begin(
                variant.title() + (isKey ? ": key" : ": worksheet"),
                "Variant " + sheet.seed() + ". Indices start at 0, and ranges include both ends.");
        if (!isKey) {
            out.blanks(List.of("Name"));
        }
        List<Task> tasks = variant.tasks();
        if (SequenceTasks.suits(sheet.written().spec())) {
            onSequences(tasks);
        } else {
            onMatrices(tasks);
        }
        return out.end();
    }

    private void onSequences(List<Task> tasks) {
        state(1, tasks.get(0), "");
        out.sequence(SequenceTasks.sequenceOf(sheet.written()));
        arraysToFind(groups(tasks.get(0).blanks()));
        state(2, tasks.get(1), "");
        out.arrays(groups(tasks.get(1).given()));
        arraysToFind(groups(tasks.get(1).blanks()));
        state(
                3,
                tasks.get(2),
                " The arrays are those of task 2. Write down each entry that you read, and each rank and select.");
        // Task 2 may have held an array back.
        out.arrays(groups(tasks.get(2).given().stream()
                .filter(array -> !tasks.get(1).given().contains(array))
                .toList()));
        for (Trace trace : sheet.traced()) {
            if (isKey) {
                out.paragraph(SequenceTasks.worked(trace));
            } else {
                out.paragraph(trace.query() + ":");
                out.blanks(List.of(""));
            }
        }
        state(
                4,
                tasks.get(3),
                " Start from the " + SequenceTasks.sequenceOf(sheet.written()).noun() + " of task 1.");
        arraysToFind(groups(tasks.get(3).blanks()));
    }

    private void onMatrices(List<Task> tasks) {
        state(1, tasks.get(0), "");
        grid(sheet.written().relation(), true);
        arraysToFind(groups(sheet.written()));

        state(2, tasks.get(1), "");
        out.arrays(groups(sheet.decoded()));
        grid(sheet.decoded().relation(), isKey);

        state(
                3,
                tasks.get(2),
                " They are those of task 2. Write down in order each entry that you read, and each rank and select.");
        trace();

        state(4, tasks.get(3), " Start from the matrix of task 1.");
        arraysToFind(groups(sheet.updated()));
    }

    /** The tasks share a page, so each rule is stated only where it is first needed. */
    private void state(int number, Task task, String onPaper) {
        out.task(number + ". " + task.kind().title(), task.text() + onPaper);
        String rules = Stream.of(task.rules().split("(?<=\\.) "))
                .filter(statedRules::add)
                .collect(Collectors.joining(" "));
        if (!rules.isEmpty()) {
            out.paragraph(rules);
        }
    }

    private void trace() {
        List<String> steps = Worksheet.worked(sheet.traced().get(0));
        if (isKey) {
            out.numbered(steps);
            out.paragraph("Answer: " + sheet.traced().get(0).answer().text());
        } else {
            out.blanks(Stream.concat(
                            Stream.generate(() -> "").limit(Math.min(10, 2 + steps.size() / 3)), Stream.of("Answer"))
                    .toList());
        }
    }

    private void arraysToFind(Map<String, List<String>> arrays) {
        if (isKey) {
            out.arrays(arrays);
            return;
        }
        List<String> lines = new ArrayList<>();
        arrays.forEach((name, groups) -> {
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

    private static Map<String, List<String>> groups(List<Blank> blanks) {
        Map<String, List<String>> arrays = new LinkedHashMap<>();
        blanks.forEach(
                blank -> arrays.put(blank.label(), List.of(blank.spacedKey().split(" "))));
        return arrays;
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
