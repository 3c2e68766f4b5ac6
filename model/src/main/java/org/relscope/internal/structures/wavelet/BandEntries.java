package org.relscope.internal.structures.wavelet;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.relscope.internal.core.layout.Entries;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.structures.wavelet.levels.Band;
import org.relscope.internal.structures.wavelet.levels.BandParts;
import org.relscope.internal.structures.wavelet.levels.Interval;

/** The entries of one node, whose columns are found by climbing and whose rows by descending. */
record BandEntries(Band node, TreeWalk walk, BandParts parts) implements Entries {
    @Override
    public long length() {
        return node.length();
    }

    @Override
    public List<Strip> strips() {
        return walk.levels().slices(node).stream()
                .map(slice -> new Strip(slice.title(), parts.array(node, slice), false))
                .toList();
    }

    @Override
    public long columnOf(long entry) {
        return walk.columnOf(node, entry);
    }

    @Override
    public OptionalLong rowOf(long entry) {
        if (walk.levels().hasBitmapPerChild() && !node.isLeaf()) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(new TreeSearch(walk).firstRowOf(Interval.at(node, entry), node.rows()));
    }

    @Override
    public OptionalInt childOf(String array, Symbols sought) {
        return IntStream.range(0, node.childCount())
                .filter(child -> walk.levels().toward(child, child).equals(sought)
                        && walk.levels().slice(node, child).name().equals(array))
                .findFirst();
    }

    @Override
    public long before(long column) {
        return before(node, column);
    }

    private long before(Band band, long column) {
        Band parent = band.parent();
        return parent == null
                ? walk.rootEntriesBefore(column)
                : parent.rank(band.place(), band.place(), before(parent, column));
    }
}
