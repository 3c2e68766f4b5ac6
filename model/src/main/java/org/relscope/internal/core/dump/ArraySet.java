package org.relscope.internal.core.dump;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relscope.internal.core.layout.Layout;
import org.relscope.internal.core.layout.Position;

/** Named arrays in a fixed order. One that is absent reads as empty. */
public record ArraySet(Map<String, DumpedArray> byName) {
    public static final ArraySet NONE = new ArraySet(Map.of());

    /** The arrays of a layout that a dump has too, under the papers' names. */
    public static ArraySet of(Layout layout, Predicate<String> isDumped) {
        Map<String, DumpedArray> arrays = new LinkedHashMap<>();
        layout.forEachNamedArray(array -> {
            if (isDumped.test(array.name())) {
                arrays.put(array.name(), DumpedArray.of(array));
            }
        });
        return new ArraySet(arrays);
    }

    public Set<String> names() {
        return byName.keySet();
    }

    public DumpedArray get(String name) {
        return byName.getOrDefault(name, DumpedArray.EMPTY);
    }

    public ArraySet with(String name, DumpedArray array) {
        Map<String, DumpedArray> changed = new LinkedHashMap<>(byName);
        changed.put(name, array);
        return new ArraySet(changed);
    }

    public ArraySet without(String name) {
        Map<String, DumpedArray> rest = new LinkedHashMap<>(byName);
        rest.remove(name);
        return new ArraySet(rest);
    }

    public ArraySet plus(ArraySet more) {
        Map<String, DumpedArray> all = new LinkedHashMap<>(byName);
        all.putAll(more.byName);
        return new ArraySet(all);
    }

    /** For each array that is not as in the right set, where it first differs; in the right set's order. */
    public Stream<Position> differencesFrom(ArraySet right) {
        return Stream.concat(
                        right.names().stream(),
                        names().stream().filter(name -> !right.names().contains(name)))
                .flatMap(name -> get(name).firstDifference(right.get(name)).stream()
                        .mapToObj(index -> new Position(name, index)));
    }
}
