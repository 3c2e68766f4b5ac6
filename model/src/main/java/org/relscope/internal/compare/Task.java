package org.relscope.internal.compare;

import java.util.Locale;
import org.relscope.internal.query.SetOperation;

/** What is timed. */
public enum Task {
    BUILD("construction", "build"),
    CELL("cell", "cell"),
    CELL_PRESENT("cell of a pair", "cell = 1"),
    SUCCESSORS("successors", "succ."),
    PREDECESSORS("predecessors", "pred."),
    RANGE("range", "range"),
    UNION("union", "A ∪ B"),
    INTERSECTION("intersection", "A ∩ B"),
    DIFFERENCE("difference", "A − B"),
    SYMMETRIC_DIFFERENCE("symmetric difference", "A △ B");

    private final String title;
    private final String heading;

    Task(String title, String heading) {
        this.title = title;
        this.heading = heading;
    }

    /** Short enough for a column of a table. */
    public String heading() {
        return heading;
    }

    public String summary() {
        return "the column " + heading;
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    static Task of(SetOperation operation) {
        return valueOf(operation.name());
    }
}
