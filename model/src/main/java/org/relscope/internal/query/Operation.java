package org.relscope.internal.query;

import static org.relscope.internal.query.Argument.COLUMN;
import static org.relscope.internal.query.Argument.FIRST_COLUMN;
import static org.relscope.internal.query.Argument.FIRST_ROW;
import static org.relscope.internal.query.Argument.LAST_COLUMN;
import static org.relscope.internal.query.Argument.LAST_ROW;
import static org.relscope.internal.query.Argument.POSITION;
import static org.relscope.internal.query.Argument.ROW;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Everything that can be asked of a structure. Forms and command-line help are made from this list. */
public enum Operation {
    CELL("cell", Group.QUERY, "whether a cell holds a pair", ROW, COLUMN),
    SUCCESSORS("successors", Group.QUERY, "the columns that a row is related to", ROW),
    PREDECESSORS("predecessors", Group.QUERY, "the rows that are related to a column", COLUMN),
    RANGE("range", Group.QUERY, "the pairs within a rectangle", FIRST_ROW, LAST_ROW, FIRST_COLUMN, LAST_COLUMN),
    LOCATE("locate", Group.QUERY, "the cell that a stored leaf bit stands for, found by select", POSITION),
    INSERT("insert", Group.UPDATE, "adds a pair", ROW, COLUMN),
    DELETE("delete", Group.UPDATE, "removes a pair", ROW, COLUMN),
    ADD_ROW("add-row", Group.UPDATE, "adds an empty row, reusing a freed one first"),
    ADD_COLUMN("add-column", Group.UPDATE, "adds an empty column, reusing a freed one first"),
    REMOVE_ROW("remove-row", Group.UPDATE, "empties a row and frees its index", ROW),
    REMOVE_COLUMN("remove-column", Group.UPDATE, "empties a column and frees its index", COLUMN);

    public enum Group {
        QUERY,
        UPDATE
    }

    private final String word;
    private final Group group;
    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Argument> arguments;

    Operation(String word, Group group, String summary, Argument... arguments) {
        this.word = word;
        this.group = group;
        this.summary = summary;
        this.arguments = List.of(arguments);
    }

    public static Optional<Operation> named(String word) {
        return Arrays.stream(values())
                .filter(operation -> operation.word.equalsIgnoreCase(word))
                .findFirst();
    }

    /** The name in scripts. */
    public String word() {
        return word;
    }

    public String summary() {
        return summary;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    public boolean isUpdate() {
        return group == Group.UPDATE;
    }

    /** Such as "cell R C". */
    public String usage() {
        return word
                + arguments.stream().map(argument -> " " + argument.symbol()).collect(Collectors.joining());
    }
}
