package org.relscope.internal.rdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Axis;

/**
 * Numbers the subjects as rows and the objects as columns. Terms that are both come first and have the same number in
 * either, so that a subject–object join compares numbers. Only a {@link StoreEditor} changes one, and only its own copy.
 */
public final class Dictionary {
    private final Side rows;
    private final Side columns;
    private int shared;

    /** A free line has the empty term. */
    private record Side(List<String> terms, Map<String, Integer> indices, NavigableSet<Integer> free) {
        static Side of(List<String> first, List<String> rest) {
            Side side = new Side(new ArrayList<>(first), new HashMap<>(), new TreeSet<>());
            side.terms.addAll(rest);
            if (side.terms.isEmpty()) {
                side.terms.add("");
            }
            IntStream.range(0, side.terms.size()).forEach(index -> side.put(index, side.terms.get(index)));
            return side;
        }

        void put(int index, String term) {
            terms.set(index, term);
            if (term.isEmpty()) {
                free.add(index);
            } else {
                free.remove(index);
                indices.put(term, index);
            }
        }
    }

    Dictionary(List<String> both, List<String> onlySubjects, List<String> onlyObjects) {
        rows = Side.of(both, onlySubjects);
        columns = Side.of(both, onlyObjects);
        shared = both.size();
    }

    Dictionary copy() {
        return new Dictionary(
                rows.terms().subList(0, shared),
                rows.terms().subList(shared, size(Axis.ROWS)),
                columns.terms().subList(shared, size(Axis.COLUMNS)));
    }

    /** How many terms are both subject and object. */
    public int shared() {
        return shared;
    }

    /** The subjects, or the objects. */
    public int count(Axis axis) {
        return side(axis).indices().size();
    }

    /** The lines of the matrices, free ones included. */
    int size(Axis axis) {
        return side(axis).terms().size();
    }

    OptionalInt indexOf(Axis axis, String term) {
        Integer index = side(axis).indices().get(term);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    String termAt(Axis axis, int index) {
        return side(axis).terms().get(index);
    }

    /** Takes a free line, or else a new one at the end. */
    int add(Axis axis, String term) {
        Side side = side(axis);
        if (side.free().isEmpty()) {
            side.free().add(side.terms().size());
            side.terms().add("");
        }
        int index = side.free().first();
        side.put(index, term);
        return index;
    }

    void remove(Axis axis, String term) {
        side(axis).put(requireNonNull(side(axis).indices().remove(term)), "");
    }

    void swap(Axis axis, int one, int other) {
        String term = termAt(axis, one);
        side(axis).put(one, termAt(axis, other));
        side(axis).put(other, term);
    }

    void setShared(int count) {
        shared = count;
    }

    private Side side(Axis axis) {
        return axis == Axis.ROWS ? rows : columns;
    }
}
