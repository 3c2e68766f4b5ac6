package org.relscope.relation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.relscope.internal.core.support.IndexSet;

/** The names of a relation's rows, or of its columns. Any index may be without one. Immutable. */
public final class Labels {
    /** No names at all. */
    public static final Labels NONE = of(List.of());

    private final List<String> names;

    /** Shared with the labels that {@link #without} makes of these, as the names are. */
    private final NameTable table;

    private final IndexSet erased;

    private Labels(List<String> names, NameTable table, IndexSet erased) {
        this.names = names;
        this.table = table;
        this.erased = erased;
    }

    /** Index i is called {@code names.get(i)}; an empty name is no name. */
    public static Labels of(List<String> names) {
        List<String> copy = List.copyOf(names);
        return new Labels(copy, new NameTable(copy), IndexSet.EMPTY);
    }

    /** Whether the list of names is empty. */
    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** The length of the list of names; no index from this one on has a name. */
    public int size() {
        return names.size();
    }

    /** Empty for an index without a name. */
    public Optional<String> nameOf(long index) {
        return index >= 0 && index < names.size() && !erased.contains((int) index)
                ? Optional.of(names.get((int) index)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    /** The first index with exactly this name. */
    public OptionalInt indexOf(String name) {
        return table.indicesOf(name).filter(index -> !erased.contains(index)).findFirst();
    }

    /** These labels, with one index left nameless. */
    public Labels without(int index) {
        return nameOf(index).isEmpty() ? this : new Labels(names, table, erased.with(index, true));
    }
}
