package org.relscope.internal.core.query;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** Writes rows, columns, queries and answers by their labels, and by their indices where there are none. */
public record Names(Relation relation, Numbering numbering) {
    private static final int MOST_ITEMS = 4;
    private static final int LONGEST = 40;

    /** False also where the paper's notation has the labels in it already. */
    public boolean exist() {
        return numbering.letters().isEmpty()
                && !(relation.rowLabels().isEmpty() && relation.columnLabels().isEmpty());
    }

    public String of(Axis axis, long index) {
        return axis.labels(relation).nameOf(index).map(Names::shortened).orElseGet(() -> axis.name(index, numbering));
    }

    /** Such as "Paris → Rome". */
    public String of(Region cell) {
        return of(Axis.ROWS, cell.firstRow()) + " → " + of(Axis.COLUMNS, cell.firstColumn());
    }

    /** The bounds of a range stay numbers, as it is their order that counts. */
    public String of(Query query) {
        List<Argument> arguments = query.operation().arguments();
        if (!exist()
                || arguments.isEmpty()
                || !List.of(Argument.ROW, Argument.COLUMN).containsAll(arguments)) {
            return query.text(numbering);
        }
        return query.operation().word()
                + arguments.stream()
                        .map(argument -> of(argument.axis().orElseThrow(), query.get(argument)))
                        .collect(Collectors.joining(", ", " ", ""));
    }

    /** Such as "139 columns: Paris, Rome, …". */
    public String of(Answer answer) {
        return ofItems(answer)
                .map(items -> answer.summary().replaceFirst(":.*", ": ") + items)
                .orElseGet(answer::summary);
    }

    /** A query with its answer, if that is known, such as "rank a 7 → 4". */
    public String of(Query query, Optional<Answer> answer) {
        Optional<Sequence> sequence = Sequences.declaredIn(relation);
        if (sequence.filter(Sequence::isBitmap).isPresent() && query.operation().setsCell()) {
            return "set bit " + numbering.of(query.get(Argument.COLUMN)) + " to "
                    + (query.operation() == Operation.INSERT ? 1 : 0);
        }
        boolean givesLength = query.operation().group() == Operation.Group.SEQUENCE_UPDATES;
        return of(query) + " → "
                + answer.map(known -> givesLength
                                ? Words.count(
                                        ((Answer.Count) known).value(),
                                        sequence.map(Sequence::unit).orElse("symbol"))
                                : of(known))
                        .orElse("?");
    }

    /** Such as " Row 117 is Paris.", with a sentence for each argument that has a label. */
    public String ofArguments(Query query) {
        return query.operation().arguments().stream()
                .flatMap(argument -> argument
                        .axis()
                        .flatMap(axis -> axis.labels(relation)
                                .nameOf(query.get(argument))
                                .map(name -> (axis == Axis.ROWS ? " Row " : " Column ")
                                        + numbering.of(query.get(argument)) + " is " + shortened(name) + "."))
                        .stream())
                .distinct()
                .collect(Collectors.joining());
    }

    /** The first rows, columns or pairs of an answer, if they have labels. */
    public Optional<String> ofItems(Answer answer) {
        IntFunction<String> item;
        if (answer instanceof Answer.Indices indices
                && !indices.axis().labels(relation).isEmpty()) {
            item = place -> of(indices.axis(), indices.get(place));
        } else if (answer instanceof Answer.Pairs pairs) {
            item = place -> of(pairs.cell(place));
        } else {
            return Optional.empty();
        }
        String first = IntStream.range(0, Math.min(MOST_ITEMS, answer.size()))
                .mapToObj(item)
                .collect(Collectors.joining(", "));
        return Optional.of(first + (answer.size() > MOST_ITEMS ? ", …" : ""))
                .filter(items -> exist() && answer.size() > 0);
    }

    /** A label that is a number stands in quotes, or it would pass for an index. */
    public static String distinct(String name) {
        return name.chars().allMatch(Character::isDigit) && !name.isEmpty() ? "“" + name + "”" : name;
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST
                ? distinct(name)
                : name.substring(0, name.offsetByCodePoints(0, LONGEST - 1)) + "…";
    }
}
