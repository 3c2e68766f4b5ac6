package org.relscope.internal.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.query.Operation;
import org.relscope.internal.query.Query;
import org.relscope.relation.Relation;

/** A relation as a plain table of booleans: the reference that every structure is held to. */
public final class Naive {
    private boolean[][] cells;
    private final TreeSet<Integer> freeRows = new TreeSet<>();
    private final TreeSet<Integer> freeColumns = new TreeSet<>();

    public Naive(Relation relation) {
        cells = new boolean[relation.rows()][relation.columns()];
        relation.forEach((row, column) -> cells[row][column] = true);
    }

    public int rows() {
        return cells.length;
    }

    public int columns() {
        return cells[0].length;
    }

    public Relation relation() {
        Relation.Builder builder = Relation.builder();
        pairsIn(0, rows() - 1, 0, columns() - 1).forEach(pair -> builder.add(pair[0], pair[1]));
        return builder.build(rows(), columns());
    }

    /** The line that the command line should print. */
    public String run(Query query) {
        int[] a = query.arguments().stream().mapToInt(Long::intValue).toArray();
        return switch (query.operation()) {
            case CELL -> String.valueOf(cells[a[0]][a[1]]);
            case SUCCESSORS ->
                join(pairsIn(a[0], a[0], 0, columns() - 1).stream().map(pair -> "" + pair[1]));
            case PREDECESSORS ->
                join(pairsIn(0, rows() - 1, a[0], a[0]).stream().map(pair -> "" + pair[0]));
            case RANGE -> print(pairsIn(a[0], a[1], a[2], a[3]));
            case INSERT, DELETE -> String.valueOf(set(a[0], a[1], query.operation() == Operation.INSERT));
            case ADD_ROW -> String.valueOf(freeRows.isEmpty() ? grow(1, 0) : freeRows.pollFirst());
            case ADD_COLUMN -> String.valueOf(freeColumns.isEmpty() ? grow(0, 1) : freeColumns.pollFirst());
            case REMOVE_ROW -> remove(freeRows, a[0], pairsIn(a[0], a[0], 0, columns() - 1));
            case REMOVE_COLUMN -> remove(freeColumns, a[0], pairsIn(0, rows() - 1, a[0], a[0]));
            case LOCATE -> throw new IllegalArgumentException("a table has no leaf bits");
        };
    }

    private List<int[]> pairsIn(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        List<int[]> pairs = new ArrayList<>();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (cells[row][column]) {
                    pairs.add(new int[] {row, column});
                }
            }
        }
        return pairs;
    }

    private boolean set(int row, int column, boolean value) {
        boolean changed = cells[row][column] != value;
        cells[row][column] = value;
        if (value) {
            freeRows.remove(row);
            freeColumns.remove(column);
        }
        return changed;
    }

    private int grow(int moreRows, int moreColumns) {
        int index = moreRows > 0 ? rows() : columns();
        boolean[][] grown = new boolean[rows() + moreRows][columns() + moreColumns];
        for (int row = 0; row < rows(); row++) {
            System.arraycopy(cells[row], 0, grown[row], 0, columns());
        }
        cells = grown;
        return index;
    }

    private String remove(Set<Integer> free, int index, List<int[]> pairs) {
        pairs.forEach(pair -> cells[pair[0]][pair[1]] = false);
        free.add(index);
        return String.valueOf(pairs.size());
    }

    private static String print(List<int[]> pairs) {
        return join(pairs.stream().map(pair -> pair[0] + "," + pair[1]));
    }

    private static String join(Stream<String> items) {
        String text = items.collect(Collectors.joining(" "));
        return text.isEmpty() ? "none" : text;
    }
}
