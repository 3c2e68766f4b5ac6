package org.relscope.internal.core.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a structure stores.
 *
 * @param parts how one of the arrays divides into those of the paper, if it does
 * @param dataBits the size of the arrays alone, as the papers count it
 * @param sizeBits all that queries need, directories, counters and pointers included
 * @param directoryArrays how many of the last arrays are directories on show, which {@code dataBits} leaves out
 */
public record Layout(
        List<StoredArray> arrays,
        Optional<Parts> parts,
        List<Exhibit> exhibits,
        long dataBits,
        long sizeBits,
        List<Measure> otherSizes,
        int directoryArrays) {
    /**
     * What the arrays would take under another coding.
     *
     * @param key its name in JSON
     */
    public record Measure(String name, String key, long bits) {}

    public Layout(List<StoredArray> arrays, List<Exhibit> exhibits, long dataBits, long sizeBits) {
        this(arrays, Optional.empty(), exhibits, dataBits, sizeBits, List.of());
    }

    public Layout(
            List<StoredArray> arrays,
            Optional<Parts> parts,
            List<Exhibit> exhibits,
            long dataBits,
            long sizeBits,
            List<Measure> otherSizes) {
        this(arrays, parts, exhibits, dataBits, sizeBits, otherSizes, 0);
    }

    /** For a structure whose directories are all on show, and so are counted to the bit. */
    public static Layout withDirectories(List<StoredArray> data, long dataBits, List<StoredArray> directories) {
        return new Layout(
                Stream.concat(data.stream(), directories.stream()).toList(),
                Optional.empty(),
                List.of(),
                dataBits,
                dataBits + StoredArray.bitsOf(directories),
                List.of(),
                directories.size());
    }

    /** The arrays that {@link #dataBits} counts. */
    public List<StoredArray> dataArrays() {
        return arrays.subList(0, arrays.size() - directoryArrays);
    }

    /** A stored array, or a part of one. */
    public Optional<StoredArray> array(String name) {
        return arrays.stream()
                .filter(array -> array.name().equals(name))
                .findFirst()
                .or(() -> part(name).map(Parts.Part::array));
    }

    public Optional<Parts.Part> part(String name) {
        return parts.flatMap(all -> all.named(name));
    }

    /** What an array takes. One whose entries are worked out takes whatever the others leave of {@link #dataBits}. Of two such, the later takes it first. */
    public long bitsOf(StoredArray array) {
        if (!array.isPartlyImplied()) {
            return array.bits();
        }
        long unstored = StoredArray.bitsOf(dataArrays()) - dataBits;
        long ofEarlier = arrays.stream()
                .takeWhile(each -> !each.name().equals(array.name()))
                .filter(StoredArray::isPartlyImplied)
                .mapToLong(StoredArray::bits)
                .sum();
        return Math.max(0, array.bits() - (ofEarlier == 0 ? unstored : Math.max(0, unstored - ofEarlier)));
    }

    public boolean holds(Position position) {
        return array(position.array())
                .filter(array -> position.index() < array.length())
                .isPresent();
    }

    /** Gives the arrays as the paper has them: a joined one in its parts. */
    public void forEachNamedArray(Consumer<StoredArray> action) {
        for (StoredArray array : arrays) {
            partsOf(array.name()).ifPresentOrElse(all -> all.forEach(action), () -> action.accept(array));
        }
    }

    /** An entry under the name of its part, if it has one. */
    public Position named(Position stored) {
        return partsOf(stored.array())
                .map(all -> all.at(stored.index()))
                .map(part -> new Position(part.array().name(), stored.index() - part.offset()))
                .orElse(stored);
    }

    /** Where entries are really stored. */
    public Span stored(Span named) {
        return part(named.array())
                .map(part -> new Span(parts.orElseThrow().joined(), part.offset() + named.start(), named.length()))
                .orElse(named);
    }

    private Optional<Parts> partsOf(String array) {
        return parts.filter(all -> all.joined().equals(array));
    }
}
