package org.relscope.internal.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.relation.PairConsumer;
import org.relscope.relation.Region;
import org.relscope.relation.Relation;

/** A relation as a plain set of pairs, which every query scans: the reference that every structure is held to. */
public final class Naive {
    private final TreeSet<int[]> pairs = new TreeSet<>(Arrays::compare);
    private final TreeSet<Integer> freeRows = new TreeSet<>();
    private final TreeSet<Integer> freeColumns = new TreeSet<>();
    private int rows;
    private int columns;

    public Naive(Relation relation) {
        rows = relation.rows();
        columns = relation.columns();
        relation.forEach((row, column) -> set(row, column, true));
    }

    /** Of two relations of one size. */
    public static Relation combine(SetOperation operation, Relation first, Relation second) {
        Naive result = new Naive(first);
        PairConsumer decide = (row, column) -> {
            boolean a = first.contains(row, column);
            boolean b = second.contains(row, column);
            result.set(
                    row,
                    column,
                    switch (operation) {
                        case UNION -> a || b;
                        case INTERSECTION -> a && b;
                        case DIFFERENCE -> a && !b;
                        case SYMMETRIC_DIFFERENCE -> a != b;
                    });
        };
        first.forEach(decide);
        second.forEach(decide);
        return result.relation();
    }

    public static Relation product(Relation first, Relation second) {
        Relation.Builder pairs = Relation.builder();
        first.forEach((row, middle) -> second.forEachIn(
                new Region(middle, middle, 0, second.columns() - 1), (same, column) -> pairs.add(row, column)));
        return pairs.build(first.rows(), second.columns());
    }

    /** Doubles the length of the paths until that adds no pair. */
    public static Relation closure(Relation relation) {
        Relation longer = combine(SetOperation.UNION, relation, product(relation, relation));
        return longer.pairs() == relation.pairs() ? relation : closure(longer);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Relation relation() {
        Relation.Builder builder = Relation.builder();
        pairs.forEach(pair -> builder.add(pair[0], pair[1]));
        return builder.build(rows, columns);
    }

    /** The line that the command line should print. */
    public String run(Query query) {
        int[] a = query.arguments().stream()
                .mapToInt(value -> (int) Math.min(value, Integer.MAX_VALUE))
                .toArray();
        int sigma = rows() - 1;
        int n = columns() - 1;
        return switch (query.operation()) {
            case CELL -> String.valueOf(pairs.contains(a));
            case SUCCESSORS ->
                join(pairsIn(a[0], a[0], 0, columns() - 1).stream().map(pair -> "" + pair[1]));
            case PREDECESSORS ->
                join(pairsIn(0, rows() - 1, a[0], a[0]).stream().map(pair -> "" + pair[0]));
            case RANGE, REL_ACC -> print(pairsIn(a[0], a[1], a[2], a[3]));
            case REL_SEL_LAB_MAJ -> print(nth(pairsIn(a[0], sigma, a[2], a[3]), a[1]));
            case REL_MIN_LAB_MAJ ->
                print(nth(both(pairsIn(a[0], a[0], a[3], a[2]), pairsIn(a[0] + 1, sigma, a[1], a[2])), 1));
            case REL_SEL_OBJ_MAJ -> print(nth(byColumn(pairsIn(a[0], a[1], a[2], n)), a[3]));
            case REL_MIN_OBJ_MAJ ->
                print(nth(byColumn(both(pairsIn(a[2], a[1], a[3], a[3]), pairsIn(a[0], a[1], a[3] + 1, n))), 1));
            case LAB_ACC -> list(labels(a[0], a[1], a[2], a[3]));
            case LAB_ACC1 -> list(labels(a[0], a[1], a[2], a[2]));
            case LAB_SEL -> list(nth(labels(a[0], sigma, a[2], a[3]), a[1]));
            case LAB_SEL1 -> list(nth(labels(a[0], sigma, a[2], a[2]), a[1]));
            case LAB_MIN -> list(nth(labels(a[0], sigma, a[1], a[2]), 1));
            case LAB_MIN1 -> list(nth(labels(a[0], sigma, a[1], a[1]), 1));
            case OBJ_ACC -> list(objects(a[0], a[1], a[2], a[3]));
            case OBJ_ACC1 -> list(objects(a[0], a[0], a[1], a[2]));
            case OBJ_SEL -> list(nth(objects(a[0], a[1], a[2], n), a[3]));
            case OBJ_SEL1 -> list(nth(objects(a[0], a[0], a[1], n), a[2]));
            case OBJ_MIN -> list(nth(objects(a[0], a[1], a[2], n), 1));
            case OBJ_MIN1 -> list(nth(objects(a[0], a[0], a[1], n), 1));
            case REL_NUM -> size(pairsIn(a[0], a[1], a[2], a[3]));
            case REL_RNK -> size(pairsIn(0, a[0], 0, a[1]));
            case REL_RNK_LAB_MAJ -> size(both(pairsIn(0, a[0] - 1, a[1], a[2]), pairsIn(a[0], a[0], a[1], a[3])));
            case REL_RNK_OBJ_MAJ -> size(both(pairsIn(a[0], a[1], 0, a[3] - 1), pairsIn(a[0], a[2], a[3], a[3])));
            case LAB_NUM -> size(labels(a[0], a[1], a[2], a[3]));
            case LAB_RNK -> size(labels(0, a[0], a[1], a[2]));
            case LAB_RNK1 -> size(labels(0, a[0], a[1], a[1]));
            case OBJ_NUM -> size(objects(a[0], a[1], a[2], a[3]));
            case OBJ_RNK -> size(objects(a[0], a[1], 0, a[2]));
            case OBJ_RNK1 -> size(objects(a[0], a[0], 0, a[1]));
            case INSERT, DELETE -> String.valueOf(set(a[0], a[1], query.operation() == Operation.INSERT));
            case ADD_ROW -> String.valueOf(freeRows.isEmpty() ? rows++ : freeRows.pollFirst());
            case ADD_COLUMN -> String.valueOf(freeColumns.isEmpty() ? columns++ : freeColumns.pollFirst());
            case REMOVE_ROW -> remove(freeRows, a[0], pairsIn(a[0], a[0], 0, columns() - 1));
            case REMOVE_COLUMN -> remove(freeColumns, a[0], pairsIn(0, rows() - 1, a[0], a[0]));
            default -> throw new IllegalArgumentException(query + " is not about a set of pairs");
        };
    }

    private List<int[]> pairsIn(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        return pairs.stream()
                .filter(pair ->
                        firstRow <= pair[0] && pair[0] <= lastRow && firstColumn <= pair[1] && pair[1] <= lastColumn)
                .toList();
    }

    private List<Integer> labels(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        return pairsIn(firstRow, lastRow, firstColumn, lastColumn).stream()
                .map(pair -> pair[0])
                .distinct()
                .toList();
    }

    private List<Integer> objects(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        return pairsIn(firstRow, lastRow, firstColumn, lastColumn).stream()
                .map(pair -> pair[1])
                .distinct()
                .sorted()
                .toList();
    }

    private static List<int[]> byColumn(List<int[]> pairs) {
        return pairs.stream()
                .sorted(Comparator.<int[]>comparingInt(pair -> pair[1]).thenComparingInt(pair -> pair[0]))
                .toList();
    }

    private static List<int[]> both(List<int[]> first, List<int[]> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static <T> List<T> nth(List<T> items, int j) {
        return j <= items.size() ? List.of(items.get(j - 1)) : List.of();
    }

    private static String size(List<?> items) {
        return String.valueOf(items.size());
    }

    private static String list(List<Integer> indices) {
        return join(indices.stream().map(String::valueOf));
    }

    private boolean set(int row, int column, boolean value) {
        boolean changed = value ? pairs.add(new int[] {row, column}) : pairs.remove(new int[] {row, column});
        if (value) {
            freeRows.remove(row);
            freeColumns.remove(column);
        }
        return changed;
    }

    private String remove(Set<Integer> free, int index, List<int[]> line) {
        line.forEach(pairs::remove);
        free.add(index);
        return size(line);
    }

    private static String print(List<int[]> pairs) {
        return join(pairs.stream().map(pair -> pair[0] + "," + pair[1]));
    }

    private static String join(Stream<String> items) {
        String text = items.collect(Collectors.joining(" "));
        return text.isEmpty() ? "none" : text;
    }
}
