package org.relscope.internal.core.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.support.Words;
import org.relscope.relation.Labels;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/**
 * How indices are written for the user. Within the program they always count from 0.
 *
 * @param origin what the first row, column or position is called
 * @param letters the names that stand for rows, if they have any
 */
public record Numbering(int origin, Labels letters) {
    public static final Numbering FROM_ZERO = new Numbering(0, Labels.NONE);

    /** The bitmap that counts the pairs of each line. No row's array may take its name. */
    public static final String COUNTS = "B";

    private static final int MOST_LETTERED = 128;
    private static final int LONGEST_LETTERS = 2;
    private static final Pattern ROW_RANGE = Pattern.compile("([0-9]{1,10})-([0-9]{1,10})");
    private static final Pattern EITHER = Pattern.compile("⟦([^|⟧]*)\\|([^⟧]*)⟧");

    /** As Barbay, Claude and Navarro write. */
    public static Numbering fromOne(Relation relation) {
        return new Numbering(1, lettersOf(relation));
    }

    /** The rows' labels if all are as short as that paper's letters, and otherwise none. */
    public static Labels lettersOf(Relation relation) {
        Labels labels = relation.rowLabels();
        boolean lettered = relation.rows() <= MOST_LETTERED
                && IntStream.range(0, relation.rows())
                        .allMatch(row -> labels.nameOf(row)
                                .filter(name -> name.length() <= LONGEST_LETTERS && Character.isLetter(name.charAt(0)))
                                .isPresent());
        return lettered ? labels : Labels.NONE;
    }

    /** A column or a position. */
    public long of(long index) {
        return index + origin;
    }

    public String row(long index) {
        return letters.nameOf(index).orElseGet(() -> Long.toString(of(index)));
    }

    public String cell(long row, long column) {
        return "(" + row(row) + ", " + of(column) + ")";
    }

    /** Such as "columns 2 to 5". */
    public String columns(long first, long last) {
        return Words.range("column", of(first), of(last));
    }

    public String rows(long first, long last) {
        return first == last ? "row " + row(first) : "rows " + row(first) + " to " + row(last);
    }

    public String region(Region cells) {
        return rows(cells.firstRow(), cells.lastRow()) + " and " + columns(cells.firstColumn(), cells.lastColumn());
    }

    /** The array that is named for the rows "0-3" is "A-D" or "1-4" in the paper. That of row C alone is "C", but that of row B is "B-B". Any other keeps its name. */
    public String array(String name) {
        Matcher ends = ROW_RANGE.matcher(name);
        if (origin == 0 || !ends.matches()) {
            return name;
        }
        String first = row(Long.parseLong(ends.group(1)));
        String last = row(Long.parseLong(ends.group(2)));
        return ends.group(1).equals(ends.group(2)) && !letters.isEmpty() && !first.equals(COUNTS)
                ? first
                : first + "-" + last;
    }

    /** The reverse of {@link #array}, for a name that is none of the stored arrays'. */
    public String storedName(String name) {
        if (origin == 0) {
            return name;
        }
        List<String> ends = Stream.of(name.split("-", -1))
                .map(end -> end.matches("[0-9]{1,10}")
                        ? Long.toString(Long.parseLong(end) - origin)
                        : Integer.toString(letters.indexOf(end).orElse(-1)))
                .toList();
        return ends.get(0) + "-" + ends.get(ends.size() - 1);
    }

    /** Symbols count like rows. Bits stay 0 and 1. */
    public Symbols of(Symbols sought) {
        return sought.ofBitmap() ? sought : Symbols.between(of(sought.low()), of(sought.high()));
    }

    public String of(Span span) {
        return new Span(array(span.array()), of(span.start()), span.length()).toString();
    }

    public String of(Stretch stretch) {
        return new Stretch(stretch.node(), of(stretch.start()), stretch.length()).toString();
    }

    /** Settles each ⟦from 0|from 1⟧ in a formula. */
    public String choose(String text) {
        return EITHER.matcher(text).replaceAll("$" + (origin + 1));
    }
}
