package org.relscope.internal.core.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.core.support.InputException;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * An operation with its arguments.
 *
 * @param arguments a symbol is given by its number. One that the alphabet lacks is −1 or, as the end of a range, the nearest within the range.
 * @param names those of the symbols among the arguments; none if the symbols are their numbers
 */
public record Query(Operation operation, List<Long> arguments, Map<Argument, String> names) {
    public Query(Operation operation, List<Long> arguments) {
        this(operation, arguments, Map.of());
    }

    public Query {
        arguments = List.copyOf(arguments);
        if (arguments.size() != operation.arguments().size()) {
            throw new IllegalArgumentException("the arguments do not fit " + operation.usage());
        }
    }

    public static Query of(Operation operation, long... arguments) {
        Long[] boxed = new Long[arguments.length];
        Arrays.setAll(boxed, i -> arguments[i]);
        return new Query(operation, List.of(boxed));
    }

    /** With the names that its symbols have in an alphabet. */
    public Query namedBy(Alphabet alphabet) {
        return new Query(
                operation,
                arguments,
                operation.arguments().stream()
                        .filter(argument -> argument.isSymbol() && alphabet.hasNames())
                        .collect(Collectors.toUnmodifiableMap(
                                argument -> argument, argument -> alphabet.name(index(argument)))));
    }

    public static Query range(Region region) {
        return over(Operation.RANGE, region, 1);
    }

    /** An operation that starts at a region's top left corner and, as far as its arguments allow, ends with it. */
    public static Query over(Operation operation, Region region, long ordinal) {
        List<Long> values = new ArrayList<>();
        for (Argument argument : operation.arguments()) {
            values.add(
                    switch (argument) {
                        case ROW, FIRST_ROW, CUT_ROW, SYMBOL, FIRST_SYMBOL -> region.firstRow();
                        case LAST_ROW, LAST_SYMBOL -> region.lastRow();
                        case COLUMN, FIRST_COLUMN, CUT_COLUMN, INDEX, FIRST_INDEX -> region.firstColumn();
                        case LAST_COLUMN, LAST_INDEX -> region.lastColumn();
                        case ORDINAL, POSITION -> ordinal;
                    });
        }
        return new Query(operation, values);
    }

    public Query with(Argument argument, long value) {
        List<Long> values = new ArrayList<>(arguments);
        values.set(operation.arguments().indexOf(argument), value);
        return new Query(operation, values, names);
    }

    public boolean takes(Argument argument) {
        return operation.arguments().contains(argument);
    }

    /** Its j, or 1 if it has none. */
    public long ordinal() {
        return takes(Argument.ORDINAL) ? get(Argument.ORDINAL) : 1;
    }

    public long get(Argument argument) {
        return arguments.get(operation.arguments().indexOf(argument));
    }

    /** Of a symbol. */
    public String name(Argument argument) {
        return names.getOrDefault(argument, Long.toString(get(argument)));
    }

    public int index(Argument argument) {
        return Math.toIntExact(get(argument));
    }

    /** The cells that the query is about, as up to two rectangles in the order in which it goes through them. */
    public List<Region> regions(Relation relation) {
        return Extent.of(this, relation);
    }

    /** The smallest rectangle around those cells. */
    public Optional<Region> region(Relation relation) {
        return regions(relation).stream().reduce(Regions::around);
    }

    /** Refuses an index outside the matrix, and a range that runs backwards. */
    public void checkWithin(Relation relation, Numbering numbering) {
        for (int i = 0; i < arguments.size(); i++) {
            long index = arguments.get(i);
            Axis axis = operation.arguments().get(i).axis().orElse(null);
            if (axis != null && (index < 0 || index >= axis.size(relation))) {
                throw outside(Long.toString(numbering.of(index)), axis, relation, numbering);
            }
        }
        if (operation.needsSequence()) {
            checkPositions(Sequences.required(relation, operation), numbering);
        }
        if (ordinal() < 1) {
            throw new InputException("j counts from 1, so it cannot be " + ordinal());
        }
        checkOrder(Argument.FIRST_ROW, Argument.LAST_ROW, Axis.ROWS, numbering);
        checkOrder(Argument.FIRST_COLUMN, Argument.LAST_COLUMN, Axis.COLUMNS, numbering);
    }

    private void checkPositions(Sequence sequence, Numbering numbering) {
        long last = operation == Operation.INSERT_AT ? sequence.length() : sequence.length() - 1L;
        for (Argument argument : operation.arguments()) {
            if (argument.isPosition() && (get(argument) < 0 || get(argument) > last)) {
                throw new InputException(
                        "position " + numbering.of(get(argument)) + " is outside the " + sequence.noun() + ", "
                                + (last < 0
                                        ? "which is empty"
                                        : (operation == Operation.INSERT_AT
                                                        ? "which can take a symbol at "
                                                        : "whose positions are ")
                                                + numbering.of(0) + " to " + numbering.of(last)));
            }
        }
        if (takes(Argument.FIRST_INDEX) && get(Argument.FIRST_INDEX) > get(Argument.LAST_INDEX)) {
            throw new InputException("the first position, " + numbering.of(get(Argument.FIRST_INDEX))
                    + ", comes after the last, " + numbering.of(get(Argument.LAST_INDEX)));
        }
        if (takes(Argument.FIRST_SYMBOL)) {
            String low = name(Argument.FIRST_SYMBOL);
            String high = name(Argument.LAST_SYMBOL);
            if (names.isEmpty()
                    ? get(Argument.FIRST_SYMBOL) > get(Argument.LAST_SYMBOL)
                    : Alphabet.ORDER.compare(low, high) > 0) {
                throw new InputException("the first symbol, " + Alphabet.labelOf(low) + ", comes after the last, "
                        + Alphabet.labelOf(high));
            }
        }
    }

    static InputException outside(String index, Axis axis, Relation relation, Numbering numbering) {
        return new InputException(axis.noun() + " " + index + " is outside the matrix, whose " + axis.noun() + "s are "
                + numbering.of(0) + " to " + numbering.of(axis.size(relation) - 1L));
    }

    private void checkOrder(Argument first, Argument last, Axis axis, Numbering numbering) {
        if (takes(first) && takes(last) && get(first) > get(last)) {
            throw new InputException("the first " + axis.noun() + ", " + axis.name(get(first), numbering)
                    + ", comes after the last, " + axis.name(get(last), numbering));
        }
    }

    /** As a script would write it. */
    @Override
    public String toString() {
        return text(Numbering.FROM_ZERO);
    }

    public String text(Numbering numbering) {
        return operation.word()
                + operation.arguments().stream()
                        .map(argument -> " "
                                + (argument.isSymbol()
                                        ? Alphabet.inQuery(name(argument))
                                        : argument.text(get(argument), numbering)))
                        .collect(Collectors.joining());
    }
}
