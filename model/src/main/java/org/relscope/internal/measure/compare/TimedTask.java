package org.relscope.internal.measure.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relscope.internal.core.query.Sequences;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.support.Choices;
import org.relscope.relation.Relation;

/** What is timed. */
public enum TimedTask {
    BUILD("construction", "build"),
    CELL("cell", "cell"),
    CELL_PRESENT("cell of a pair", "cell = 1"),
    SUCCESSORS("successors", "succ."),
    PREDECESSORS("predecessors", "pred."),
    RANGE("range", "range"),
    INSERT("insertion", "insert"),
    DELETE("deletion", "delete"),
    UNION("union", "A ∪ B"),
    INTERSECTION("intersection", "A ∩ B"),
    DIFFERENCE("difference", "A − B"),
    SYMMETRIC_DIFFERENCE("symmetric difference", "A △ B"),
    ACCESS("access", "access"),
    RANK("rank", "rank"),
    SELECT("select", "select"),
    COUNT("count", "count"),
    QUANTILE("quantile", "quantile");

    private final String title;
    private final String heading;

    TimedTask(String title, String heading) {
        this.title = title;
        this.heading = heading;
    }

    /** Short enough for a column of a table. */
    public String heading() {
        return heading;
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return Choices.word(this);
    }

    public String title() {
        return title;
    }

    /** Those of a bitmap or a string if the relation was opened as one, and otherwise those of any relation. */
    public static List<TimedTask> usualFor(Relation relation) {
        return Sequences.declaredIn(relation)
                .map(sequence -> sequence.isBitmap()
                        ? List.of(BUILD, ACCESS, RANK, SELECT)
                        : List.of(BUILD, ACCESS, RANK, SELECT, COUNT, QUANTILE))
                .orElse(Arrays.stream(values())
                        .filter(task -> !task.needsSequence())
                        .toList());
    }

    /** By its key, in any case. */
    public static TimedTask named(String word) {
        return Choices.named(word.strip(), List.of(values()), TimedTask::key, "there is no task %s; they are %s");
    }

    public boolean needsSequence() {
        return compareTo(ACCESS) >= 0;
    }

    public boolean isUpdate() {
        return this == INSERT || this == DELETE;
    }

    /** Whether its cost can be counted, which is so for whatever is about one cell, line or range. */
    public boolean isCounted() {
        return this != BUILD && setOperation().isEmpty();
    }

    public Optional<SetOperation> setOperation() {
        return Arrays.stream(SetOperation.values())
                .filter(operation -> operation.name().equals(name()))
                .findFirst();
    }
}
