package org.relscope.internal.rdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Operation;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.structure.Descent;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.Keys;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.trace.Probe;
import org.relscope.relation.Relation;

/**
 * Inserts and deletes triples, as in section 6.1.1 of the dk²-tree paper. A term that becomes both subject and object
 * changes places with the row and the column just after the shared area, which then grows by one; leaving is the reverse.
 */
public final class StoreEditor {
    private final Dictionary dictionary;
    private final Map<String, Instance> trees;
    private final Prefixes prefixes;
    private final StoreKind kind;
    private final StructureSpec spec;
    private final List<String> notes = new ArrayList<>();

    StoreEditor(
            Dictionary dictionary, Map<String, Instance> trees, Prefixes prefixes, StoreKind kind, StructureSpec spec) {
        this.dictionary = dictionary;
        this.trees = trees;
        this.prefixes = prefixes;
        this.kind = kind;
        this.spec = spec;
    }

    /** Returns whether the triple was new. */
    public boolean insert(Triple triple) {
        Query insertion = makeRoomFor(triple);
        return run(triple.predicate(), insertion);
    }

    /** Gives the triple's terms a row, a column and a tree, and returns the one insertion that is then left to do. */
    public Query makeRoomFor(Triple triple) {
        place(Axis.ROWS, triple.subject());
        place(Axis.COLUMNS, triple.object());
        if (!trees.containsKey(triple.predicate())) {
            trees.put(triple.predicate(), emptyTree());
            note(triple.predicate(), "is a new predicate, and gets an empty tree");
        }
        return onCell(Operation.INSERT, triple).orElseThrow();
    }

    /** Returns whether the triple was there. */
    public boolean delete(Triple triple) {
        boolean wasThere = onCell(Operation.DELETE, triple)
                .filter(deletion -> run(triple.predicate(), deletion))
                .isPresent();
        if (wasThere) {
            release(Axis.ROWS, triple.subject());
            release(Axis.COLUMNS, triple.object());
        }
        return wasThere;
    }

    /** Empty if one of the triple's terms has no place. */
    public Optional<Query> onCell(Operation operation, Triple triple) {
        OptionalInt row = dictionary.indexOf(Axis.ROWS, triple.subject());
        OptionalInt column = dictionary.indexOf(Axis.COLUMNS, triple.object());
        return row.isPresent() && column.isPresent() && trees.containsKey(triple.predicate())
                ? Optional.of(Query.of(operation, row.getAsInt(), column.getAsInt()))
                : Optional.empty();
    }

    /** What the edits so far did to the dictionary. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The store as it now is. Editing may go on. */
    public TripleStore build() {
        return new TripleStore(dictionary.copy(), new LinkedHashMap<>(trees), prefixes, kind, spec);
    }

    /**
     * A join needs all trees to be cut alike. With a k per level, dk²-trees that have grown by new roots are cut otherwise than
     * one that is built at that size, and then the smallest of them is emptied instead.
     */
    private Instance emptyTree() {
        Instance built =
                Instance.build(Relation.empty(dictionary.size(Axis.ROWS), dictionary.size(Axis.COLUMNS)), spec);
        Instance tree = trees.values().stream()
                .min(Comparator.comparingLong(other -> other.relation().pairs()))
                .filter(other -> kind == StoreKind.DYNAMIC && !cutsOf(other).equals(cutsOf(built)))
                .orElse(built);
        for (long key : Keys.of(tree.relation())) {
            tree = tree.run(Query.of(Operation.DELETE, PairKeys.row(key), PairKeys.column(key)))
                    .after();
        }
        return tree;
    }

    private static List<Integer> cutsOf(Instance tree) {
        Descent descent = tree.structure().descent(Probe.NONE, "").orElseThrow();
        return IntStream.rangeClosed(1, descent.height()).mapToObj(descent::k).toList();
    }

    private void place(Axis axis, String term) {
        if (dictionary.indexOf(axis, term).isPresent()) {
            return;
        }
        int lines = dictionary.size(axis);
        int index = dictionary.add(axis, term);
        if (index == lines) {
            trees.replaceAll((predicate, tree) -> tree.run(
                            Query.of(axis == Axis.ROWS ? Operation.ADD_ROW : Operation.ADD_COLUMN))
                    .after());
        }
        if (dictionary.indexOf(axis.other(), term).isEmpty()) {
            note(term, "is a new " + roleOf(axis) + ", and gets " + axis.noun() + " " + index);
        } else {
            moveTo(dictionary.shared(), term);
            note(term, "is now both subject and object, and moves to row and column " + dictionary.shared());
            dictionary.setShared(dictionary.shared() + 1);
        }
    }

    private void release(Axis axis, String term) {
        int index = dictionary.indexOf(axis, term).orElseThrow();
        if (trees.values().stream().anyMatch(tree -> line(tree, axis, index).size() > 0)) {
            return;
        }
        if (index < dictionary.shared()) {
            dictionary.setShared(dictionary.shared() - 1);
            moveTo(dictionary.shared(), term);
            note(term, "leaves the shared area");
        }
        note(
                term,
                "is no longer " + (axis == Axis.ROWS ? "a " : "an ") + roleOf(axis) + ", and its " + axis.noun()
                        + " is free");
        dictionary.remove(axis, term);
    }

    private void moveTo(int target, String term) {
        for (Axis axis : Axis.values()) {
            int index = dictionary.indexOf(axis, term).orElseThrow();
            if (index != target) {
                dictionary.swap(axis, index, target);
                trees.replaceAll((predicate, tree) -> swapped(tree, axis, index, target));
            }
        }
    }

    private static Instance swapped(Instance tree, Axis axis, int one, int other) {
        Instance changed = tree;
        for (int[] move : new int[][] {{one, other}, {other, one}}) {
            LongList along = line(tree, axis, move[0]);
            for (int i = 0; i < along.size(); i++) {
                int across = (int) along.get(i);
                if (!(axis == Axis.ROWS
                        ? tree.relation().contains(move[1], across)
                        : tree.relation().contains(across, move[1]))) {
                    changed = changed.run(cell(Operation.DELETE, axis, move[0], across))
                            .after()
                            .run(cell(Operation.INSERT, axis, move[1], across))
                            .after();
                }
            }
        }
        return changed;
    }

    /** From the pairs and not the tree, as asking a static tree would rebuild it in the middle of the edits. */
    private static LongList line(Instance tree, Axis axis, int index) {
        LongList found = new LongList(2);
        tree.relation()
                .forEachIn(
                        axis.line(tree.relation(), index),
                        (row, column) -> found.add(axis == Axis.ROWS ? column : row));
        return found;
    }

    private static Query cell(Operation operation, Axis axis, int line, int across) {
        return axis == Axis.ROWS ? Query.of(operation, line, across) : Query.of(operation, across, line);
    }

    private boolean run(String predicate, Query update) {
        Instance.Outcome outcome = requireNonNull(trees.get(predicate)).run(update);
        trees.put(predicate, outcome.after());
        return outcome.answer().equals(new Answer.Truth(true));
    }

    private void note(String term, String what) {
        notes.add(prefixes.shorten(term) + " " + what);
    }

    private static String roleOf(Axis axis) {
        return axis == Axis.ROWS ? "subject" : "object";
    }
}
