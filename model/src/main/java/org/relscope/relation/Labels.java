package org.relscope.relation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The names of a relation's rows, or of its columns. Any index may be without one. Immutable. */
public final class Labels {
    /** No names at all. */
    public static final Labels NONE = new Labels(List.of());

    private final List<String> names;

    private Labels(List<String> names) {
        this.names = names;
    }

    /** Index i is called {@code names.get(i)}; an empty name is no name. */
    public static Labels of(List<String> names) {
        return new Labels(List.copyOf(names));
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
        return index >= 0 && index < names.size()
                ? Optional.of(names.get((int) index)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    /** The first index with exactly this name. */
    public OptionalInt indexOf(String name) {
        int index = name.isEmpty() ? -1 : names.indexOf(name);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** These labels, with one index left nameless. */
    public Labels without(int index) {
        if (nameOf(index).isEmpty()) {
            return this;
        }
        List<String> rest = new ArrayList<>(names);
        rest.set(index, "");
        return of(rest);
    }
}
