package org.relscope.internal.layout;

import java.util.List;
import java.util.Optional;

/**
 * What a structure stores.
 *
 * @param dataBits the size of the arrays alone, as the papers count it
 * @param sizeBits all that queries need, directories, counters and pointers included
 */
public record Layout(List<StoredArray> arrays, List<Exhibit> exhibits, long dataBits, long sizeBits) {
    public Optional<StoredArray> array(String name) {
        return arrays.stream().filter(array -> array.name().equals(name)).findFirst();
    }

    public boolean holds(Position position) {
        return array(position.array())
                .filter(array -> position.index() < array.length())
                .isPresent();
    }
}
