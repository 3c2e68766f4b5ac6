package org.relscope.internal.query;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.relscope.internal.support.InputException;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** An operation with its arguments. */
public record Query(Operation operation, List<Long> arguments) {
    public Query {
        arguments = List.copyOf(arguments);
        if (arguments.size() != operation.arguments().size()) {
            throw new IllegalArgumentException("the arguments do not fit " + operation.usage());
        }
    }

    public static Query of(Operation operation, long... arguments) {
        return new Query(operation, Arrays.stream(arguments).boxed().toList());
    }

    public static Query range(Region region) {
        return of(Operation.RANGE, region.firstRow(), region.lastRow(), region.firstColumn(), region.lastColumn());
    }

    public long get(Argument argument) {
        return arguments.get(operation.arguments().indexOf(argument));
    }

    public int index(Argument argument) {
        return Math.toIntExact(get(argument));
    }

    /** The cells that the query is about; empty if it names neither rows nor columns. */
    public Optional<Region> region(Relation relation) {
        if (operation.arguments().stream().allMatch(argument -> argument.axis().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Region(
                bound(Argument.ROW, Argument.FIRST_ROW, 0),
                bound(Argument.ROW, Argument.LAST_ROW, relation.rows() - 1L),
                bound(Argument.COLUMN, Argument.FIRST_COLUMN, 0),
                bound(Argument.COLUMN, Argument.LAST_COLUMN, relation.columns() - 1L)));
    }

    /** Refuses an index outside the matrix, and a range that runs backwards. */
    public void checkWithin(Relation relation) {
        for (Argument argument : operation.arguments()) {
            argument.axis().ifPresent(axis -> {
                if (get(argument) < 0 || get(argument) >= axis.size(relation)) {
                    throw outside(Long.toString(get(argument)), axis, relation);
                }
            });
        }
        checkOrder(Argument.FIRST_ROW, Argument.LAST_ROW, Axis.ROWS);
        checkOrder(Argument.FIRST_COLUMN, Argument.LAST_COLUMN, Axis.COLUMNS);
    }

    static InputException outside(String index, Axis axis, Relation relation) {
        return new InputException(axis.noun() + " " + index + " is outside the matrix, whose " + axis.noun()
                + "s are 0 to " + (axis.size(relation) - 1));
    }

    private void checkOrder(Argument first, Argument last, Axis axis) {
        if (takes(first) && takes(last) && get(first) > get(last)) {
            throw new InputException(
                    "the first " + axis.noun() + ", " + get(first) + ", comes after the last, " + get(last));
        }
    }

    private long bound(Argument single, Argument end, long otherwise) {
        return takes(single) ? get(single) : takes(end) ? get(end) : otherwise;
    }

    private boolean takes(Argument argument) {
        return operation.arguments().contains(argument);
    }

    /** As a script would write it. */
    @Override
    public String toString() {
        return operation.word()
                + arguments.stream().map(argument -> " " + argument).collect(Collectors.joining());
    }
}
