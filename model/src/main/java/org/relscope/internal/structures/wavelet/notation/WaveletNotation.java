package org.relscope.internal.structures.wavelet.notation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.Cause;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.dump.Joining;
import org.relscope.internal.core.dump.Repair;
import org.relscope.internal.core.structure.Notation;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.structures.wavelet.levels.RowTree;
import org.relscope.internal.structures.wavelet.levels.Rows;
import org.relscope.internal.structures.wavelet.levels.UnaryCounts;
import org.relscope.relation.Region;

/** Dumps of a BRWT or of a BinRel-WT: B, and an array for each range of rows. */
public record WaveletNotation(boolean isBrwt) implements Notation {
    @Override
    public boolean has(String array) {
        return array.equals(UnaryCounts.B) || Rows.named(array).isPresent();
    }

    /** Only in a BRWT does a single row have a bitmap. */
    @Override
    public boolean isSuggestedBy(Set<String> arrays) {
        return arrays.stream().anyMatch(this::has)
                && isBrwt
                        == arrays.stream()
                                .flatMap(name -> Rows.named(name).stream())
                                .anyMatch(rows -> rows.size() == 1);
    }

    @Override
    public void decode(ArraySet arrays, StructureSpec spec, Optional<Region> size, Decoding found) {
        int rows = size.map(bounds -> (int) bounds.height())
                .orElseGet(() -> arrays.names().stream()
                                .flatMap(name -> Rows.named(name).stream())
                                .mapToInt(Rows::last)
                                .max()
                                .orElse(0)
                        + 1);
        WaveletDecoder decoder = new WaveletDecoder(arrays, shape(rows), found);
        OptionalLong columns = size.stream().mapToLong(Region::width).findFirst();
        if (isBrwt) {
            decoder.decodeBrwt(columns);
        } else {
            decoder.decodeBinRel(columns);
        }
    }

    @Override
    public String convention() {
        return "A range of rows, such as 0-3, is cut in two, the smaller half first. "
                + (isBrwt
                        ? "Each half has a bitmap, with a 1 for each column of its parent in which it has a pair. A parent's columns are its ones, and the root has them all. B has a 1 for each pair of a row, and then a 0."
                        : "The pairs are taken column by column: B has a 1 for each pair of a column, and then a 0. A range's bitmap has a bit for each of its pairs, 0 for the first half and 1 for the second.");
    }

    /** The BRWT of Quijada-Fuentes et al. has no B. */
    @Override
    public Set<String> optionalArrays() {
        return isBrwt ? Set.of(UnaryCounts.B) : Set.of();
    }

    @Override
    public List<Joining> joinings(StructureSpec spec, Region size, long pairs) {
        return new WaveletJoinings(shape((int) size.height()), isBrwt, size.width(), pairs).all();
    }

    private RowTree shape(int rows) {
        return new RowTree(rows, 2, isBrwt ? 1 : 0);
    }

    @Override
    public List<Repair> repairs(StructureSpec spec, Region size) {
        String root = new Rows(0, (int) size.lastRow()).name();
        return !isBrwt || size.height() == 1
                ? List.of()
                : List.of(new Repair(
                        new Cause(
                                Cause.ROOT_BIT,
                                "There is a bitmap " + root
                                        + " for all rows, but the root stores only those of its two halves. Without it the dump is right."),
                        arrays -> Optional.of(arrays.with(root, DumpedArray.EMPTY))));
    }
}
